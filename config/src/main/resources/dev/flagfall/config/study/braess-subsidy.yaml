formatVersion: 1
description: Subsidies that draw a fleet of half the trips away from Braess's shortcut
scenario:
  extends: braess
  assignment.fleet.share: 0.5
objectives:
  totalTravelTime: min
  subsidy: min
search:
  method: gradient
  gamma: 0.4
  tradeOff: [0, 0.2, 0.7, 1, 2]
