formatVersion: 1
model: market
description: "A custom scenario"
currency: money

run:
  duration: 10m
  endless: false
  warmUp: 0s
  step: 1m
  startTime: 0s
  rollingWindow: 30m
  accounting: steady
  followUp: 2h
  replications: 2
  seed: 1

city:
  network: null
  grid:
    size: 4
    block: 500m
    speed: 30km/h
    lanes: 1
  center:
    origins: 1
    destinations: 1
    spread: 0.15
  tripLength: null

demand:
  perMinute: 2
  profile: null
  peak:
    perMinute: 0
    at: 1h
    spread: 20m
  trips: null
  scale: 1
  modeChoice: false
  hailShare: 0.5

fleets:
  cab:
    size: 8
    shifts: null
    fare:
      base: 0
      baseDistance: 0m
      perKm: 2
      perMinute: 0
    driverShare: 0.8
    wage:
      base: 0
      perKm: null
    cancelPenalty: 0
    cancelCompensation: 0
    cost:
      perKm: 0.5
      perHour: 0
      perTrip: 0
      parkingPerHour: 0
    fuel:
      litersPerKm: 0.05
      litersPerHour: 1.2
      price: 0
    supply:
      wantedPerHour: null
      spreadPerHour: 5
      response: 0.2
      initial: 0.5
    surge:
      slope: 0
      above: 1
      max: 3
    streetHail: false
    appShare: 1
    workModeChoice: false
    cruising: randomWalk
    idle:
      toBusyZone: 0.3
      stay: 0.6
      withinZone: 0.1
      stayFor: 10m

pricing:
  period: 10m
  costPerTrip: 0
  review: 5m

passengers:
  patience: 10m
  patienceSpread: 0s
  giveUp: true
  cancelBeforeMatch: true
  cancelAfterMatch: true
  valueOfTimePerMinute: 0.3
  sunkCostPerKmMinute: 0.1
  cancelRegret: 2
  priceSensitivity: null
  valuation:
    lowestPerKm: null
    highestPerKm: 5

transit:
  waiting: 10m
  speed: 15km/h
  fare:
    base: 0
    perKm: 0
    perTransfer: 0
  feed: null
  lines: {}
  walk:
    speed: 5km/h
    toStop: 2km
    betweenStops: 200m
  transferPenalty: 0
  valueOfTime:
    walkingPerHour: null
    waitingPerHour: null
    ridingPerHour: null

dispatch:
  matching: nearest
  radius: 2.5km
  interval: null
  beforeDropOff: 0m

relocation:
  enabled: false
  interval: 2m
  surplusAbove: 100
  shortageRatio: 0.5
  acceptance: 0.73
  waiting: 10m
  compensation: 0

traffic:
  speed: constant
  speedFactor: 1
  speeds: null
  routing: time
  routeMemory: 64
  zones: 1
  zoneFile: null
  fleetCongests: true
  mfd:
    freeFlowSpeed: null
    criticalDensity: 25
    floorSpeed: 5km/h
    queues: true
  background:
    perMinute: 0
    profile: null
    density: null
    trips: null
    scale: 1

zones: {}

equilibrium:
  modeSensitivity: 0.02
  workModeSensitivity: 0.01
  logsum: softMin
  logsumScale: 2
  maxRounds: 20
  interval: null
  adaptation: 0.5

changes: {}

observed:
  source: null
  kpis: {}
