# docs/manhattan.md says where to download the two files, and what this finds.
# ./flagfall optimize examples/manhattan/regulation.yaml --network PATH --trips PATH --out manhattan
description: A cap on ride-hail cars, fares and a driver share for Manhattan's congested morning
scenario: today.yaml

variables:
  fleets.rideHail.size: {from: 600, to: 3000, step: 100}
  fleets.rideHail.fare.perKm: {from: 0.3, to: 1.8, step: 0.05}
  fleets.taxi.fare.perKm: {from: 0.3, to: 1.8, step: 0.05}
  fleets.rideHail.driverShare: {from: 0.6, to: 0.95, step: 0.01}

objectives:
  passengerCost: min
  driverProfit.rideHail: max
  driverProfit.taxi: max
  platformProfit: max
  backgroundDelay: min

# At most about twice as many give up as today.
constraints:
  outcomeShare.gaveUp: {atMost: 10%}

# Without a rule, the most even compromise is recommended.
search: {evaluations: 80}
