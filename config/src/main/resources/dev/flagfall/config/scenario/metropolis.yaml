# A generated city at the scale of the congestion paper, with its fares and its rules for drivers and passengers.
# The roads, the center and the day are ours.
formatVersion: 1
description: A congested city of ten zones through its morning peak
currency: EUR

# Measured from 7:00 to 12:00.
run:
  startTime: 6h30m
  warmUp: 30m
  duration: 5h
  step: 15s
  replications: 4

# More trips end in the center than begin there, so vehicles pile up in it.
city:
  grid: {size: 32, block: 400m, speed: 30km/h, lanes: 2}
  center: {origins: 1.5, destinations: 3, spread: 0.2}
  tripLength: 5km

demand:
  perMinute: 140
  profile: [0.15, 0.1, 0.1, 0.1, 0.15, 0.3, 0.5, 1.2, 1.8, 1, 0.5, 0.5, 0.6, 0.6, 0.7, 0.9, 1.2, 1.5, 1.2, 0.8, 0.6, 0.5, 0.4, 0.25]

fleets:
  rideHail:
    size: 5000
    fare: {base: 10, perKm: 2, perMinute: 0.4}
    driverShare: 0.85
    fuel: {price: 1.8}
    cruising: mixed

passengers:
  patience: 10m
  patienceSpread: 5m
  valueOfTimePerMinute: 1

transit:
  speed: 10km/h
  fare: {base: 3}

dispatch:
  matching: dominantZone
  radius: 1km
  interval: 10s
  beforeDropOff: 1km

# Drivers cruise on their own until this is enabled.
relocation:
  enabled: false
  compensation: 20

traffic:
  speed: mfd
  routing: distance
  # Room for the routes of a city ten times as large.
  routeMemory: 256
  zones: 10
  mfd: {criticalDensity: 28}
  background:
    perMinute: 1067
    profile: [0.15, 0.1, 0.1, 0.1, 0.15, 0.3, 0.6, 1.05, 1.2, 1, 0.9, 0.85, 0.8, 0.8, 0.85, 1, 1.1, 1.2, 1.1, 0.8, 0.6, 0.5, 0.4, 0.25]
