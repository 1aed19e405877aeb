# Sections 4.3 to 5.2 of the paper that the scenario follows.
formatVersion: 1
description: The fleet cap, fares and driver share that balance Hangzhou's four stakeholders
scenario: hangzhou

variables:
  fleets.rideHail.size: {from: 700, to: 2100}
  fleets.taxi.fare.perKm: {from: 1.5, to: 4.5}
  fleets.rideHail.fare.perKm: {from: 1.5, to: 4.5}
  fleets.rideHail.driverShare: {from: 0.7, to: 1}

objectives:
  passengerCost: {goal: min, reference: 42}
  driverProfit.taxi: {goal: max, reference: -20}
  driverProfit.rideHail: {goal: max, reference: -15}
  platformProfit: {goal: max, reference: 0}

recommend: {utilization: max}
search: {method: bayes, evaluations: 80, initial: 10}
