formatVersion: 1

# The model that turns the scenario into KPIs.
model: market

# One line that says what the scenario is.
description: "A custom scenario"

# The label of all amounts of money.
currency: money

# The clock, the measured window and the replications.
run:
  # Length of the measured window.
  duration: 10m
  # Whether a live run goes on past `duration`, until it is stopped. A later file or option that sets `duration` turns it off.
  endless: false
  # Time simulated before the window opens.
  warmUp: 0s
  # How often vehicles move and passengers act. `1m` in the fluid model.
  step: 1m
  # The time of day at which the run begins, for `demand.profile` and the dashboard's clock.
  startTime: 0s
  # The span of a live run's rolling KPIs.
  rollingWindow: 30m
  # `steady` accrues fares as they are driven and follows every passenger to the end. `paper` books a whole trip at pickup and stops when the window closes.
  accounting: steady
  # The longest that `steady` goes on after the window, following its passengers.
  followUp: 2h
  # Independent runs to average. Also `--replications`. A model with nothing random in it runs once.
  replications: 2
  # The seed of all random draws. Also `--seed`.
  seed: 1

# The roads: a file, or else a generated grid.
city:
  # A road network, as a file or a folder, which replaces the grid. Also `--network`.
  network: null
  # A generated square of two-way streets.
  grid:
    # Nodes on each side of the square grid.
    size: 4
    # Length of a block.
    block: 500m
    # Free-flow speed.
    speed: 30km/h
    # Lanes in each direction.
    lanes: 1
  center:
    # How many times as many generated trips begin at a node in the middle as at one far out.
    origins: 1
    # The same for where they end.
    destinations: 1
    # The width of that bell curve, as a share of the city's.
    spread: 0.15
  # The mean straight-line length of generated trips. Unset, distance plays no part in where they end.
  tripLength: null

# Who travels: trip records, or else a steady flow between random nodes.
demand:
  # Travelers a minute between random nodes, where there are no records.
  perMinute: 2
  # Multiplies `perMinute` by time of day, with a value for each equal part of the day from midnight.
  profile: null
  # A bell-shaped rush on top of `perMinute`.
  peak:
    # The further travelers a minute at its height.
    perMinute: 0
    # When it is highest, from the start of the measured window.
    at: 1h
    # Its standard deviation.
    spread: 20m
  # A file of trip records, or a folder or zip archive of them, which replaces `perMinute`. `assignment` takes an origin-destination table. Also `--trips`.
  trips: null
  # Multiplies the demand.
  scale: 1
  # `true`: the demand is all travelers, of whom some take transit. `false`: all of them hail.
  modeChoice: false
  # The share who hail at the start of the search for equilibrium.
  hailShare: 0.5

# Up to 16 fleets, under names of your choice.
fleets:
  cab:
    # Number of vehicles.
    size: 8
    # The share of `size` that is on duty, with a value for each equal part of the day from midnight.
    shifts: null
    fare:
      # Charged once a trip.
      base: 0
      # The distance that `base` covers.
      baseDistance: 0m
      # Charged on distance beyond that.
      perKm: 2
      # Charged on riding time.
      perMinute: 0
    # The driver's share of app fares and penalties. Street fares are kept whole.
    driverShare: 0.8
    wage:
      # Paid once an app trip, where `wage.perKm` is set.
      base: 0
      # Paid on an app trip's metered distance. Where set, the wage replaces `driverShare`.
      perKm: null
    # Paid by a passenger who cancels after a match.
    cancelPenalty: 0
    # Paid by the platform to the driver whose passenger cancels.
    cancelCompensation: 0
    cost:
      # The driver's cost of fuel.
      perKm: 0.5
      # The driver's fixed costs, such as license and insurance.
      perHour: 0
      # The driver's cost of each job, even one that is canceled.
      perTrip: 0
      # The driver's cost of standing parked. In the fluid model, every vacant vehicle is.
      parkingPerHour: 0
    fuel:
      # Fuel that distance takes.
      litersPerKm: 0.05
      # Fuel that time takes, unless parked.
      litersPerHour: 1.2
      # The driver's cost of a liter, beside `cost.perKm`.
      price: 0
    supply:
      # The profit an hour for which half of the drivers will work. Where set, `size` is all who might, and they log on and off.
      wantedPerHour: null
      # How widely drivers differ in that, as the scale of a logistic distribution.
      spreadPerHour: 5
      # The share of drivers who reconsider at each `pricing.review`.
      response: 0.2
      # The share who are logged on at the start.
      initial: 0.5
    surge:
      # What each open request for each available vehicle in a zone, beyond `above`, adds to the multiplier of its fares. 0 is no surge.
      slope: 0
      # The requests for each vehicle up to which there is no surge.
      above: 1
      # The highest multiplier.
      max: 3
    # Whether vacant vehicles can be hailed on the street. `true` for a fleet named `taxi`.
    streetHail: false
    # The share of vehicles that take app requests. With `workModeChoice`, the starting value.
    appShare: 1
    # Whether drivers choose by profit between app and street, or street alone. Needs `streetHail`.
    workModeChoice: false
    # What a vacant vehicle does: `randomWalk`, `park`, or `mixed`, which draws from `idle`.
    cruising: randomWalk
    idle:
      # The weight of driving to a busy zone.
      toBusyZone: 0.3
      # The weight of staying parked.
      stay: 0.6
      # The weight of driving within the zone.
      withinZone: 0.1
      # How long a driver stays before choosing again.
      stayFor: 10m

# How prices move through the run.
pricing:
  # How long each value of a price's list holds. The first period starts with the measured window.
  period: 10m
  # The platform's own cost of each trip that it arranges.
  costPerTrip: 0
  # How often surge, the quoted waits and the drivers on line respond to the market.
  review: 5m

# How passengers choose, wait and cancel.
passengers:
  # How long a passenger waits for a match before giving up.
  patience: 10m
  # The standard deviation of patience, which is normal and cut off at zero.
  patienceSpread: 0s
  # `false` makes passengers wait for ever.
  giveUp: true
  # Whether an unmatched passenger hails a passing taxi.
  cancelBeforeMatch: true
  # Whether a matched passenger hails a passing taxi where that is cheaper.
  cancelAfterMatch: true
  # What a minute of waiting or riding costs a passenger.
  valueOfTimePerMinute: 0.3
  # What each minute of waiting adds to the valuation of a kilometer.
  sunkCostPerKmMinute: 0.1
  # The discomfort of canceling after a match, as money.
  cancelRegret: 2
  # How sharply each traveler picks a fleet, or transit under `demand.modeChoice`, by the fare and wait quoted now, for each unit of money. Where set, it replaces `valuation`.
  priceSensitivity: null
  valuation:
    # The least that a passenger would pay for a kilometer. Unset, it follows the cheapest fare.
    lowestPerKm: null
    # The most that a passenger would pay for a kilometer.
    highestPerKm: 5

# Public transit: a mode of its own, and the alternative of those who hail.
transit:
  # Time spent getting to transit and waiting for it, where there is no feed and no line.
  waiting: 10m
  # Speed along the road route, also of a line without `minutes`.
  speed: 15km/h
  fare:
    # Charged once a trip.
    base: 0
    # Charged on distance.
    perKm: 0
    # Charged on each transfer.
    perTransfer: 0
  # A GTFS feed, as a folder or a zip archive.
  feed: null
  # Lines between nodes of the city, by name. They add to those of the feed.
  lines: {}
  walk:
    # Walking speed.
    speed: 5km/h
    # The longest walk to or from a stop, along the roads.
    toStop: 2km
    # The longest walk between a feed's stop and another, in a straight line.
    betweenStops: 200m
  # The nuisance of one transfer, as money.
  transferPenalty: 0
  valueOfTime:
    # What an hour of walking costs. Unset, it follows `passengers.valueOfTimePerMinute`.
    walkingPerHour: null
    # The same for waiting at a stop.
    waitingPerHour: null
    # The same for riding.
    ridingPerHour: null

# How the platform matches requests with vehicles.
dispatch:
  # The matching strategy: `nearest`, `dominantZone`, `optimal`, or [your own](java.md#a-matching-strategy).
  matching: nearest
  # The longest road distance to a pickup.
  radius: 2.5km
  # Time between matchings. Unset, it is `run.step`.
  interval: null
  # An occupied vehicle can be matched from this far before its drop-off.
  beforeDropOff: 0m

# How the platform moves vacant vehicles between zones.
relocation:
  # Whether the platform asks drivers to move.
  enabled: false
  # Time between plans, rounded up to a whole number of steps.
  interval: 2m
  # The upper threshold: a zone with more available vehicles can spare the rest.
  surplusAbove: 100
  # The lower threshold, as a share of the upper. A zone with fewer available vehicles is filled up to it.
  shortageRatio: 0.5
  # The chance that a driver agrees to move.
  acceptance: 0.73
  # How long a driver who has moved waits for a fare, and one who declined is left alone.
  waiting: 10m
  # What the platform pays a driver whose wait brought no fare.
  compensation: 0

# How fast vehicles drive, and by which routes.
traffic:
  # What sets a zone's speed: `constant`, or `mfd` for congestion.
  speed: constant
  # Driving speed on an empty road, as a multiple of each link's free-flow speed.
  speedFactor: 1
  # The mean speed of a zone's roads in each equal part of the day from midnight, without congestion. `speedFactor` multiplies it.
  speeds: null
  # Whether routes are shortest by free-flow `time`, by `distance`, or by `current` travel time.
  routing: time
  # Megabytes for stored routes. A network that needs more is searched for each route, which is slower.
  routeMemory: 64
  # Number of zones that the network is split into. They are named `z1`, `z2` and so on.
  zones: 1
  # A table of each node's zone, which replaces `zones`.
  zoneFile: null
  # `false` leaves the fleets out of the density, so that only background traffic congests.
  fleetCongests: true
  mfd:
    # The mean speed in an empty zone. Unset, it is that of the zone's links, times `speedFactor`.
    freeFlowSpeed: null
    # Vehicles on a kilometer of lane at which a zone's flow peaks.
    criticalDensity: 25
    # The speed in gridlock, which lets it drain.
    floorSpeed: 5km/h
    # `false` lets any number of vehicles enter a zone, so that none queue at its border.
    queues: true
  background:
    # Other cars that set out each minute, where there are no records of them.
    perMinute: 0
    # Multiplies `perMinute` by time of day. Unset, it is `demand.profile`.
    profile: null
    # Further cars on each kilometer of lane, in each equal part of the day from midnight. They make no trips, so their number holds however slow they get.
    density: null
    # A file of other cars' trips, which replaces `perMinute`.
    trips: null
    # Multiplies the background traffic.
    scale: 1

# Values for single zones, by their names. What is unset follows the whole city.
zones: {}

# How mode choice and work mode respond to the market.
equilibrium:
  # Logit coefficient on the cost of hailing against transit.
  modeSensitivity: 0.02
  # Logit coefficient on a driver's hourly profit with and without the app.
  workModeSensitivity: 0.01
  # Whether the cost of hailing is near the cheapest fleet's (`softMin`), near the dearest's (`softMax`), or the `mean` of all who hailed.
  logsum: softMin
  # How sharp that minimum or maximum is.
  logsumScale: 2
  # Rounds after which the search stops with a warning.
  maxRounds: 20
  # If set, shares adapt this often within each run, and no equilibrium is searched for.
  interval: null
  # The part of the gap to the response that each adaptation closes.
  adaptation: 0.5

# New values for levers, under the time since the run began.
changes: {}

# Known values to show beside the simulated ones.
# They hold only for the market as it is here, so they are commented out.
# observed:
#   # Where the values come from.
#   source: null
#   # A value for any KPI, by its name. They are hidden once the market is changed.
#   kpis: {}
