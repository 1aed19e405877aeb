# Watch it with ./flagfall serve, or get its KPIs with ./flagfall run.
extends: hangzhou-live
description: A cap on ride-hail cars and a higher fare through the first evening peak
# Times count from the start of the run, which is at 06:00.
changes:
  11h: {fleets.rideHail.size: 1000, fleets.rideHail.fare.perKm: 3}
  14h: {fleets.rideHail.size: 1400, fleets.rideHail.fare.perKm: 2.5}
