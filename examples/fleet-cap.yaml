# ./flagfall run examples/fleet-cap.yaml
extends: hangzhou-steady
description: The regulation that the paper recommends, measured after the market has settled
fleets:
  rideHail:
    size: 835
    fare: {perKm: 3.06}
    driverShare: 86%
  taxi:
    fare: {perKm: 3.83}
