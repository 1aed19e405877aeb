# Written by flagfall calibrate. Keys that are left out have their defaults, which flagfall show prints.
#
# Calibrated to 50 trips from 2024-05-06 07:00 to 2024-05-06 07:50. Speeds and fares rest on 38 of them.
#
#   Demand      1 travelers a minute at the peak, from 7:00
#   Fleet taxi  6 vehicles, at 3 + 2 a km + 0 a minute
#   Speeds      19.2 to 19.2 km/h, over 1 zone and 1 hour
#   Served      97.4% of the recorded trips, when they are simulated
#
# Simulated beside observed, on 7 trips kept out of the fit:
#                             mean   10%  median   90%  error of mean  median error
#   Minutes     observed      3.17  1.60    3.18  4.76
#               simulated     3.13  1.56    3.13  4.69          -1.3%          1.8%
#               at one speed  3.13  1.57    3.13  4.70          -1.1%          1.8%
#   Kilometers  not recorded
#   Fare        observed      5.00  4.00    5.00  6.00
#               simulated     5.00  4.00    5.00  6.00          +0.0%          0.0%
#
# What the records cannot tell, and what stands in for it:
#   Patience                 passengers wait 10m for a match (passengers.patience)
#   Unserved demand          none: the recorded trips are all that anyone asked for (demand.scale)
#   Drivers of taxi          keep 80% of app fares, and pay 0 a km and 0 an hour (fleets.taxi.driverShare, .cost)
#   Vacant vehicles of taxi  at least 40% of the fleet; their cruising is randomWalk (fleets.taxi.size, .cruising)
#   The value of time        0.383 a minute (passengers.valueOfTimePerMinute)
#
# Warning: Only 7 of the trips kept out of the fit were simulated, so their comparison says little.
formatVersion: 1
description: "A taxi market fitted to trip records"

# The times of day of the records' busiest stretch, of which the first part is the warm-up.
run:
  duration: 38m
  warmUp: 12m
  startTime: 7h
  replications: 2

city:
  network: roads.json

demand:
  # Fitted: the recorded trips a minute in the busiest hour.
  perMinute: 1
  # Fitted: the share of that in each hour from midnight. There are no records from 0:00 to 7:00 and 8:00 to 24:00.
  profile: [0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
  trips: trips.csv
  # Each traveler makes the trip of a record from the same hour. With `records`, they are replayed instead.
  times: profile
  # Assumed: records show only those who got a ride, from those who kept the records.
  scale: 1

fleets:
  taxi:
    # Fitted: 3 vehicles are occupied in the busiest hour, assumed to be 60% of all.
    size: 6
    # Fitted to the recorded fares, by least squares.
    fare:
      base: 3
      perKm: 2
      perMinute: 0
    # Assumed.
    driverShare: 0.8
    streetHail: true

passengers:
  # Assumed: records show no waits.
  patience: 10m
  # Assumed: the least at which the average ride beats transit at half its speed.
  valueOfTimePerMinute: 0.383

transit:
  # Assumed: half the speed of the rides.
  speed: 9.54km/h

traffic:
  # Multiplies the speeds below, where the scenario is not congested.
  speedFactor: 1
  # The zones' keys below hold only for this split. For another, calibrate again.
  zones: 1

# Fitted to 38 rides: the mean speed of each zone's roads in each hour from midnight. No ride began from 0:00 to 7:00
# and 8:00 to 24:00, so those hours follow the nearest that has some.
zones:
  # Around node 4, with 12 km of lanes and 2.2 hours of riding.
  z1:
    speeds: [19.2km/h, 19.2km/h, 19.2km/h, 19.2km/h, 19.2km/h, 19.2km/h, 19.2km/h, 19.2km/h, 19.2km/h, 19.2km/h,
      19.2km/h, 19.2km/h, 19.2km/h, 19.2km/h, 19.2km/h, 19.2km/h, 19.2km/h, 19.2km/h, 19.2km/h, 19.2km/h, 19.2km/h,
      19.2km/h, 19.2km/h, 19.2km/h]
