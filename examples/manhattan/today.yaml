# Written by flagfall calibrate. Keys that are left out have their defaults, which flagfall show prints.
#
# Calibrated to 13,357 trips from 2016-03-10 07:07 to 2016-03-10 08:28. Speeds and fares rest on 10,641 of them.
#
#   Demand              358 travelers a minute at the peak, from 8:00
#   Fleet rideHail      1,500 vehicles, at 1.78 + 0.896 a km + 0.467 a minute
#   Fleet taxi          2,200 vehicles, at 1.78 + 0.896 a km + 0.467 a minute
#   Given, not fitted   fleets.rideHail.size, fleets.taxi.size
#   Speeds              11.0 to 28.5 km/h, over 14 zones and 2 hours
#   Background traffic  gives each zone its speed within 2.0% in every simulated hour
#   Served              95.1% of the recorded trips, when they are simulated
#
# Simulated beside observed, on 2,022 trips kept out of the fit:
#                              mean   10%  median    90%  error of mean  median error
#   Minutes     observed      11.74  4.18   10.33  21.12
#               simulated     11.52  4.07    9.92  20.92          -1.8%         20.9%
#               at one speed  11.08  3.80    8.90  20.70          -5.6%         23.6%
#   Kilometers  observed       3.07  1.05    2.38   5.81
#               simulated      2.98  1.01    2.39   5.58          -3.0%          4.9%
#   Fare        observed       9.93  5.00    8.50  16.50
#               simulated      9.80  4.56    8.51  16.60          -1.3%         10.9%
#
#   From  trips  observed minutes  simulated  error of mean  median error
#   7:00  1,098             11.23      11.06          -1.5%         20.6%
#   8:00    908             12.35      12.08          -2.2%         21.3%
#
# What the records cannot tell, and what stands in for it:
#   Patience                     passengers wait 6m for a match (passengers.patience)
#   Unserved demand              none: the recorded trips are all that anyone asked for (demand.scale)
#   Drivers of rideHail          keep 75% of app fares, and pay 0.2 a km and 4 an hour (fleets.rideHail.driverShare, .cost)
#   Vacant vehicles of rideHail  their cruising is mixed (fleets.rideHail.size, .cruising)
#   Drivers of taxi              keep 80% of app fares, and pay 0.2 a km and 4 an hour (fleets.taxi.driverShare, .cost)
#   Vacant vehicles of taxi      their cruising is mixed (fleets.taxi.size, .cruising)
#   The value of time            0.5 a minute (passengers.valueOfTimePerMinute)
#   A zone's speed when empty    that of its fastest hour over 0.9, and at least 70% of its links' (zones.NAME.freeFlowSpeed)
#   The roads' capacity          flow peaks at 25 vehicles on a km of lane (traffic.mfd.criticalDensity)
#   Those who took transit       51% of all travelers (transit, equilibrium.modeSensitivity)
#
# Warning: Every link has one lane, as in a network that states none. If the roads are wider, the fleets slow the city
# too much; multiply traffic.mfd.criticalDensity by the mean number of lanes.
formatVersion: 1
description: "Ride-hail cars against street taxis in Manhattan's congested morning"
currency: USD

# The times of day of the records' busiest stretch, of which the first part is the warm-up.
run:
  duration: 1h1m
  warmUp: 20m
  startTime: 7h7m
  replications: 4

city:
  network: manhattan_network.json

demand:
  # Fitted: the recorded trips a minute in the busiest hour, over hailShare.
  perMinute: 358
  # Fitted: the share of that in each hour from midnight. There are no records from 0:00 to 7:00 and 9:00 to 24:00.
  profile: [0, 0, 0, 0, 0, 0, 0, 0.912, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
  trips: uber_data.csv
  # Each traveler makes the trip of a record from the same hour. With `records`, they are replayed instead.
  times: profile
  # Assumed: records show only those who got a ride, from those who kept the records.
  scale: 1
  modeChoice: true
  # The share who would hail at the simulated costs. It rests on the assumed transit and modeSensitivity.
  hailShare: 0.488

fleets:
  rideHail:
    size: 1500
    # Fitted to the recorded fares, by least squares.
    fare:
      base: 1.78
      perKm: 0.896
      perMinute: 0.467
    driverShare: 0.75
    cost:
      perKm: 0.2
      perHour: 4
    cruising: mixed
  taxi:
    size: 2200
    # Fitted to the recorded fares, by least squares.
    fare:
      base: 1.78
      perKm: 0.896
      perMinute: 0.467
    # Assumed.
    driverShare: 0.8
    cost:
      perKm: 0.2
      perHour: 4
    appShare: 0
    cruising: mixed
    idle:
      toBusyZone: 0.5
      stay: 0
      withinZone: 0.5

passengers:
  patience: 6m
  patienceSpread: 2m
  valueOfTimePerMinute: 0.5

transit:
  waiting: 10m
  speed: 10km/h
  fare:
    base: 2.75

dispatch:
  matching: optimal
  radius: 1.5km
  interval: 30s

relocation:
  enabled: true
  surplusAbove: 30
  compensation: 2

traffic:
  speed: mfd
  # Multiplies the speeds below, where the scenario is not congested.
  speedFactor: 1
  # The zones' keys below hold only for this split. For another, calibrate again.
  zones: 14
  mfd:
    # The recorded speeds already hold the time spent in queues.
    queues: false

# Fitted to 10,462 rides: the mean speed of each zone's roads in each hour from midnight. No ride began from 0:00 to
# 7:00 and 9:00 to 24:00, so those hours follow the nearest that has some. The background density, in cars on a
# kilometer of lane, is fitted so that this fleet and demand give those speeds. The speeds themselves apply only with
# traffic.speed: constant.
zones:
  # Around node 42454401, with 48 km of lanes and 98.2 hours of riding.
  z1:
    freeFlowSpeed: 28.7km/h
    speeds: [17.7km/h, 17.7km/h, 17.7km/h, 17.7km/h, 17.7km/h, 17.7km/h, 17.7km/h, 17.7km/h, 15.5km/h, 15.5km/h,
      15.5km/h, 15.5km/h, 15.5km/h, 15.5km/h, 15.5km/h, 15.5km/h, 15.5km/h, 15.5km/h, 15.5km/h, 15.5km/h, 17.7km/h,
      17.7km/h, 17.7km/h, 17.7km/h]
    backgroundDensity: [13.4, 13.4, 13.4, 13.4, 13.4, 13.4, 13.4, 13.4, 16.3, 16.3, 16.3, 16.3, 16.3, 16.3, 16.3,
      16.3, 16.3, 16.3, 16.3, 16.3, 13.4, 13.4, 13.4, 13.4]
  # Around node 42427316, with 51 km of lanes and 63.7 hours of riding.
  z2:
    freeFlowSpeed: 29.1km/h
    speeds: [21.6km/h, 21.6km/h, 21.6km/h, 21.6km/h, 21.6km/h, 21.6km/h, 21.6km/h, 21.6km/h, 20.6km/h, 20.6km/h,
      20.6km/h, 20.6km/h, 20.6km/h, 20.6km/h, 20.6km/h, 20.6km/h, 20.6km/h, 20.6km/h, 20.6km/h, 20.6km/h, 21.6km/h,
      21.6km/h, 21.6km/h, 21.6km/h]
    backgroundDensity: [8.97, 8.97, 8.97, 8.97, 8.97, 8.97, 8.97, 8.97, 10.1, 10.1, 10.1, 10.1, 10.1, 10.1, 10.1,
      10.1, 10.1, 10.1, 10.1, 10.1, 8.97, 8.97, 8.97, 8.97]
  # Around node 42437074, with 60 km of lanes and 23.2 hours of riding.
  z3:
    freeFlowSpeed: 31.5km/h
    speeds: [27.2km/h, 27.2km/h, 27.2km/h, 27.2km/h, 27.2km/h, 27.2km/h, 27.2km/h, 27.2km/h, 28.4km/h, 28.4km/h,
      28.4km/h, 28.4km/h, 28.4km/h, 28.4km/h, 28.4km/h, 28.4km/h, 28.4km/h, 28.4km/h, 28.4km/h, 28.4km/h, 27.2km/h,
      27.2km/h, 27.2km/h, 27.2km/h]
    backgroundDensity: [4.8, 4.8, 4.8, 4.8, 4.8, 4.8, 4.8, 4.8, 3.37, 3.37, 3.37, 3.37, 3.37, 3.37, 3.37, 3.37, 3.37,
      3.37, 3.37, 3.37, 4.8, 4.8, 4.8, 4.8]
  # Around node 42436856, with 55 km of lanes and 140.7 hours of riding.
  z4:
    freeFlowSpeed: 27.2km/h
    speeds: [19.6km/h, 19.6km/h, 19.6km/h, 19.6km/h, 19.6km/h, 19.6km/h, 19.6km/h, 19.6km/h, 15.3km/h, 15.3km/h,
      15.3km/h, 15.3km/h, 15.3km/h, 15.3km/h, 15.3km/h, 15.3km/h, 15.3km/h, 15.3km/h, 15.3km/h, 15.3km/h, 19.6km/h,
      19.6km/h, 19.6km/h, 19.6km/h]
    backgroundDensity: [8.32, 8.32, 8.32, 8.32, 8.32, 8.32, 8.32, 8.32, 14.6, 14.6, 14.6, 14.6, 14.6, 14.6, 14.6,
      14.6, 14.6, 14.6, 14.6, 14.6, 8.32, 8.32, 8.32, 8.32]
  # Around node 4557517549, with 76 km of lanes and 223.6 hours of riding.
  z5:
    freeFlowSpeed: 28.2km/h
    speeds: [16.5km/h, 16.5km/h, 16.5km/h, 16.5km/h, 16.5km/h, 16.5km/h, 16.5km/h, 16.5km/h, 15km/h, 15km/h, 15km/h,
      15km/h, 15km/h, 15km/h, 15km/h, 15km/h, 15km/h, 15km/h, 15km/h, 15km/h, 16.5km/h, 16.5km/h, 16.5km/h, 16.5km/h]
    backgroundDensity: [10.3, 10.3, 10.3, 10.3, 10.3, 10.3, 10.3, 10.3, 13.2, 13.2, 13.2, 13.2, 13.2, 13.2, 13.2,
      13.2, 13.2, 13.2, 13.2, 13.2, 10.3, 10.3, 10.3, 10.3]
  # Around node 42436754, with 69 km of lanes and 263.9 hours of riding.
  z6:
    freeFlowSpeed: 28.7km/h
    speeds: [19.5km/h, 19.5km/h, 19.5km/h, 19.5km/h, 19.5km/h, 19.5km/h, 19.5km/h, 19.5km/h, 15.8km/h, 15.8km/h,
      15.8km/h, 15.8km/h, 15.8km/h, 15.8km/h, 15.8km/h, 15.8km/h, 15.8km/h, 15.8km/h, 15.8km/h, 15.8km/h, 19.5km/h,
      19.5km/h, 19.5km/h, 19.5km/h]
    backgroundDensity: [5.8, 5.8, 5.8, 5.8, 5.8, 5.8, 5.8, 5.8, 11.5, 11.5, 11.5, 11.5, 11.5, 11.5, 11.5, 11.5, 11.5,
      11.5, 11.5, 11.5, 5.8, 5.8, 5.8, 5.8]
  # Around node 42456611, with 74 km of lanes and 560.0 hours of riding.
  z7:
    freeFlowSpeed: 28.3km/h
    speeds: [14km/h, 14km/h, 14km/h, 14km/h, 14km/h, 14km/h, 14km/h, 14km/h, 11km/h, 11km/h, 11km/h, 11km/h, 11km/h,
      11km/h, 11km/h, 11km/h, 11km/h, 11km/h, 11km/h, 11km/h, 14km/h, 14km/h, 14km/h, 14km/h]
    backgroundDensity: [6.83, 6.83, 6.83, 6.83, 6.83, 6.83, 6.83, 6.83, 11.2, 11.2, 11.2, 11.2, 11.2, 11.2, 11.2,
      11.2, 11.2, 11.2, 11.2, 11.2, 6.83, 6.83, 6.83, 6.83]
  # Around node 1061531500, with 70 km of lanes and 180.0 hours of riding.
  z8:
    freeFlowSpeed: 29km/h
    speeds: [19.3km/h, 19.3km/h, 19.3km/h, 19.3km/h, 19.3km/h, 19.3km/h, 19.3km/h, 19.3km/h, 14.5km/h, 14.5km/h,
      14.5km/h, 14.5km/h, 14.5km/h, 14.5km/h, 14.5km/h, 14.5km/h, 14.5km/h, 14.5km/h, 14.5km/h, 14.5km/h, 19.3km/h,
      19.3km/h, 19.3km/h, 19.3km/h]
    backgroundDensity: [7.29, 7.29, 7.29, 7.29, 7.29, 7.29, 7.29, 7.29, 15, 15, 15, 15, 15, 15, 15, 15, 15, 15, 15,
      15, 7.29, 7.29, 7.29, 7.29]
  # Around node 42439403, with 74 km of lanes and 299.1 hours of riding.
  z9:
    freeFlowSpeed: 29.3km/h
    speeds: [16km/h, 16km/h, 16km/h, 16km/h, 16km/h, 16km/h, 16km/h, 16km/h, 14.3km/h, 14.3km/h, 14.3km/h, 14.3km/h,
      14.3km/h, 14.3km/h, 14.3km/h, 14.3km/h, 14.3km/h, 14.3km/h, 14.3km/h, 14.3km/h, 16km/h, 16km/h, 16km/h, 16km/h]
    backgroundDensity: [12.2, 12.2, 12.2, 12.2, 12.2, 12.2, 12.2, 12.2, 15.7, 15.7, 15.7, 15.7, 15.7, 15.7, 15.7,
      15.7, 15.7, 15.7, 15.7, 15.7, 12.2, 12.2, 12.2, 12.2]
  # Around node 42456708, with 68 km of lanes and 90.9 hours of riding.
  z10:
    freeFlowSpeed: 27.9km/h
    speeds: [17.2km/h, 17.2km/h, 17.2km/h, 17.2km/h, 17.2km/h, 17.2km/h, 17.2km/h, 17.2km/h, 15.1km/h, 15.1km/h,
      15.1km/h, 15.1km/h, 15.1km/h, 15.1km/h, 15.1km/h, 15.1km/h, 15.1km/h, 15.1km/h, 15.1km/h, 15.1km/h, 17.2km/h,
      17.2km/h, 17.2km/h, 17.2km/h]
    backgroundDensity: [13.6, 13.6, 13.6, 13.6, 13.6, 13.6, 13.6, 13.6, 17.3, 17.3, 17.3, 17.3, 17.3, 17.3, 17.3,
      17.3, 17.3, 17.3, 17.3, 17.3, 13.6, 13.6, 13.6, 13.6]
  # Around node 3579432161, with 65 km of lanes and 23.7 hours of riding.
  z11:
    freeFlowSpeed: 29.1km/h
    speeds: [24.1km/h, 24.1km/h, 24.1km/h, 24.1km/h, 24.1km/h, 24.1km/h, 24.1km/h, 24.1km/h, 21km/h, 21km/h, 21km/h,
      21km/h, 21km/h, 21km/h, 21km/h, 21km/h, 21km/h, 21km/h, 21km/h, 21km/h, 24.1km/h, 24.1km/h, 24.1km/h, 24.1km/h]
    backgroundDensity: [5.93, 5.93, 5.93, 5.93, 5.93, 5.93, 5.93, 5.93, 10.3, 10.3, 10.3, 10.3, 10.3, 10.3, 10.3,
      10.3, 10.3, 10.3, 10.3, 10.3, 5.93, 5.93, 5.93, 5.93]
  # Around node 42438235, with 65 km of lanes and 14.9 hours of riding.
  z12:
    freeFlowSpeed: 29.3km/h
    speeds: [14.9km/h, 14.9km/h, 14.9km/h, 14.9km/h, 14.9km/h, 14.9km/h, 14.9km/h, 14.9km/h, 15.9km/h, 15.9km/h,
      15.9km/h, 15.9km/h, 15.9km/h, 15.9km/h, 15.9km/h, 15.9km/h, 15.9km/h, 15.9km/h, 15.9km/h, 15.9km/h, 14.9km/h,
      14.9km/h, 14.9km/h, 14.9km/h]
    backgroundDensity: [20.3, 20.3, 20.3, 20.3, 20.3, 20.3, 20.3, 20.3, 18.7, 18.7, 18.7, 18.7, 18.7, 18.7, 18.7,
      18.7, 18.7, 18.7, 18.7, 18.7, 20.3, 20.3, 20.3, 20.3]
  # Around node 42433339, with 65 km of lanes and 5.1 hours of riding.
  z13:
    freeFlowSpeed: 31.7km/h
    speeds: [28.5km/h, 28.5km/h, 28.5km/h, 28.5km/h, 28.5km/h, 28.5km/h, 28.5km/h, 28.5km/h, 24.7km/h, 24.7km/h,
      24.7km/h, 24.7km/h, 24.7km/h, 24.7km/h, 24.7km/h, 24.7km/h, 24.7km/h, 24.7km/h, 24.7km/h, 24.7km/h, 28.5km/h,
      28.5km/h, 28.5km/h, 28.5km/h]
    backgroundDensity: [3.69, 3.69, 3.69, 3.69, 3.69, 3.69, 3.69, 3.69, 8.38, 8.38, 8.38, 8.38, 8.38, 8.38, 8.38,
      8.38, 8.38, 8.38, 8.38, 8.38, 3.69, 3.69, 3.69, 3.69]
  # Around node 42449653, with 64 km of lanes and 1.5 hours of riding.
  z14:
    freeFlowSpeed: 29.6km/h
    speeds: [23km/h, 23km/h, 23km/h, 23km/h, 23km/h, 23km/h, 23km/h, 23km/h, 19.7km/h, 19.7km/h, 19.7km/h, 19.7km/h,
      19.7km/h, 19.7km/h, 19.7km/h, 19.7km/h, 19.7km/h, 19.7km/h, 19.7km/h, 19.7km/h, 23km/h, 23km/h, 23km/h, 23km/h]
    backgroundDensity: [8.59, 8.59, 8.59, 8.59, 8.59, 8.59, 8.59, 8.59, 13.2, 13.2, 13.2, 13.2, 13.2, 13.2, 13.2,
      13.2, 13.2, 13.2, 13.2, 13.2, 8.59, 8.59, 8.59, 8.59]

equilibrium:
  modeSensitivity: 0.1
  logsum: mean
  interval: 4m
