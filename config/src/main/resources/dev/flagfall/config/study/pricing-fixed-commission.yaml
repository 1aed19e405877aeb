# Dynamic pricing with a fixed commission (FCR) in the paper that the scenario follows.
formatVersion: 1
description: The most profitable schedules in which the wage is a fixed share of the fare
scenario: pricing-peak

variables:
  fleets.rideHail.fare.perKm: {schedule: true, from: 0, to: 10, step: 0.01, maxChange: 1}
  # The bounds are those of the ratio.
  fleets.rideHail.wage.perKm: {tiedTo: fleets.rideHail.fare.perKm, from: 0, to: 1}
  fleets.rideHail.cancelPenalty: {schedule: true, from: 0, to: 10, step: 0.01, maxChange: 2}
  fleets.rideHail.cancelCompensation: {schedule: true, from: 0, to: 10, step: 0.01, maxChange: 2}

objectives: {platformProfit: max}
search: {method: genetic, evaluations: 90000, population: 300}
