# What the trip records cannot tell about Manhattan's morning. Every number here is an assumption.
# flagfall calibrate adds the speeds, other traffic, demand and fares, and writes today.yaml.
description: Ride-hail cars against street taxis in Manhattan's congested morning
currency: USD
run: {replications: 4}

demand: {modeChoice: true}
# At these costs, a fare that is 10% higher loses about 5% of the requests. Travelers adapt as the morning goes.
equilibrium: {modeSensitivity: 0.1, logsum: mean, interval: 4m}
transit: {waiting: 10m, speed: 10km/h, fare: {base: 2.75}}
passengers: {patience: 6m, patienceSpread: 2m, valueOfTimePerMinute: 0.5}

# Together a little more than the 3,500 cabs that the records suggest. Both start from the fitted fare.
fleets:
  rideHail:
    size: 1500
    driverShare: 75%
    cost: {perKm: 0.2, perHour: 4}
    cruising: mixed
  taxi:
    size: 2200
    appShare: 0
    cost: {perKm: 0.2, perHour: 4}
    cruising: mixed
    idle: {toBusyZone: 0.5, stay: 0, withinZone: 0.5}

dispatch: {matching: optimal, interval: 30s, radius: 1.5km}
relocation: {enabled: true, surplusAbove: 30, compensation: 2}

# The records hold only part of the cabs, and the network states no lanes. One lane a street stands for as much of the roads.
traffic: {speed: mfd}
