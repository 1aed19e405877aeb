# The benchmark of "Pareto Optimal Regulatory Strategies for Coupled Ridesourcing and Taxi Markets
# with Impatient Passengers".
formatVersion: 1
description: Ride-hail cars and taxis on a grid, as in the published Hangzhou benchmark
currency: CNY

# The paper measures from an empty city, and books a whole trip at pickup.
run:
  duration: 30m
  warmUp: 0s
  step: 1m
  accounting: paper
  replications: 100

city:
  grid: {size: 17, block: 500m, speed: 30km/h}

# All travelers, of whom some take transit.
demand:
  perMinute: 500
  modeChoice: true
  hailShare: 0.5

fleets:
  rideHail:
    size: 1400
    fare: {perKm: 2.5}
    driverShare: 0.9
    cancelPenalty: 2
    cost: {perKm: 0.5, perHour: 20}
  taxi:
    size: 814
    fare: {perKm: 3.0}
    driverShare: 0.95
    cancelPenalty: 2
    cost: {perKm: 0.5, perHour: 30}
    streetHail: true
    # Half start with the app, and drivers then move to the mode that pays better.
    appShare: 0.5
    workModeChoice: true

passengers:
  patience: 10m
  valueOfTimePerMinute: 1
  sunkCostPerKmMinute: 0.1
  cancelRegret: 2
  valuation: {highestPerKm: 5}

transit:
  waiting: 10m
  speed: 26.1km/h
  fare: {perKm: 1}

dispatch:
  radius: 2.5km

equilibrium:
  modeSensitivity: 0.02
  workModeSensitivity: 0.01
  logsum: softMax
  logsumScale: 2

observed:
  source: Table 3 of "Pareto Optimal Regulatory Strategies for Coupled Ridesourcing and Taxi Markets with Impatient Passengers"
  kpis:
    passengerCost: 28.9
    driverProfit.taxi: 14.7
    driverProfit.rideHail: 17.2
    platformProfit: 6516
    utilization: 0.8105
