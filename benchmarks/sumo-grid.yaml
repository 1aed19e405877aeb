# The workload that docs/performance.md times beside SUMO. As there, nobody gives up, and vacant taxis park.
description: 2,214 taxis and 244 requests a minute, on a grid of 17 by 17 nodes
run: {duration: 33m, warmUp: 0s, step: 1m, accounting: paper, replications: 1}
city:
  grid: {size: 17, block: 500m, speed: 30km/h}
demand: {perMinute: 244}
fleets:
  taxi: {size: 2214, streetHail: false, cruising: park, fare: {perKm: 3}}
passengers: {giveUp: false}
dispatch: {matching: nearest, interval: 1m, radius: 20km}
