# Dynamic pricing with a time-varying commission (TCR) in the paper that the scenario follows.
formatVersion: 1
description: The schedules of fare, wage, penalty and compensation that earn the platform most
scenario: pricing-peak

variables:
  fleets.rideHail.fare.perKm: {schedule: true, from: 0, to: 10, step: 0.01, maxChange: 1}
  fleets.rideHail.wage.perKm: {schedule: true, from: 0, to: 10, step: 0.01, maxChange: 1}
  fleets.rideHail.cancelPenalty: {schedule: true, from: 0, to: 10, step: 0.01, maxChange: 2}
  fleets.rideHail.cancelCompensation: {schedule: true, from: 0, to: 10, step: 0.01, maxChange: 2}

objectives: {platformProfit: max}
search: {method: genetic, evaluations: 90000, population: 300}
