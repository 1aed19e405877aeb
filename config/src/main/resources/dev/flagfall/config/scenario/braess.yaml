formatVersion: 1
model: assignment
description: Braess's paradox, where a free shortcut slows 4,000 drivers from 85 minutes to 100
currency: USD

assignment:
  # Each way from home to work has a bridge, at 10 minutes and one more for each 100 vehicles, and a highway of 55.
  links:
    northBridge: {from: home, to: north, freeFlowTime: 10, capacity: 2500, b: 2.5}
    northHighway: {from: north, to: work, freeFlowTime: 55, capacity: 2500}
    southHighway: {from: home, to: south, freeFlowTime: 55, capacity: 2500}
    southBridge: {from: south, to: work, freeFlowTime: 10, capacity: 2500, b: 2.5}
    shortcut: {from: north, to: south, capacity: 5000}
  nodes:
    home: {x: 0, y: 0}
    north: {x: 15000, y: 10000}
    south: {x: 15000, y: -10000}
    work: {x: 30000, y: 0}
  trips:
    commute: {from: home, to: work, count: 4000}
  # No road leads back, so a fleet makes no empty trips.
  fleet: {idleTrips: 0, pickupTrips: 0}
