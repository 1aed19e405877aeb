# Static pricing in the paper that the scenario follows. For its low demand: --set scenario=pricing-offpeak
formatVersion: 1
description: The constant fare, wage, penalty and compensation that earn the platform most
scenario: pricing-peak

variables:
  fleets.rideHail.fare.perKm: {from: 0, to: 10, step: 0.01}
  fleets.rideHail.wage.perKm: {from: 0, to: 10, step: 0.01}
  fleets.rideHail.cancelPenalty: {from: 0, to: 10, step: 0.01}
  fleets.rideHail.cancelCompensation: {from: 0, to: 10, step: 0.01}

objectives: {platformProfit: max}
search: {method: genetic, evaluations: 12000, population: 100}
