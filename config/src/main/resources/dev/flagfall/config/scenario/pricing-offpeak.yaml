# The low demand of the same paper. The scale is fitted.
formatVersion: 1
extends: pricing-peak
description: The same market with 47% of the travelers

demand: {scale: 0.47}

fleets:
  rideHail:
    fare: {perKm: 3.5}
    wage: {perKm: 2}
    cancelPenalty: 5
    cancelCompensation: 0
