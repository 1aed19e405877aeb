# pricing-peak on the agents, at a twentieth of its size, under the fluid model's best static prices.
# docs/pricing.md compares schedules with it.
extends: pricing-peak
model: market
description: The peak of pricing-peak on a grid, under static prices

run: {warmUp: 0s, step: 15s, accounting: paper, replications: 40}

# Trips average 10 km.
city:
  grid: {size: 32, block: 467m, speed: 28km/h}

demand: {scale: 0.05}

fleets:
  rideHail:
    size: 700
    fare: {perKm: 4.78}
    wage: {perKm: 2.26}
    cancelPenalty: 10
    cancelCompensation: 10
    cruising: park
    # The fluid model's entry, at 2.3 trips an hour.
    supply: {wantedPerHour: 3.5, spreadPerHour: 9, response: 0.2, initial: 0.11}
  taxi:
    size: 1200
    appShare: 0

passengers: {priceSensitivity: 0.1, giveUp: false, cancelRegret: 0}

dispatch: {radius: 5km}
