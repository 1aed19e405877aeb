# The high demand of Xu, Saberi and Liu (2022). Values marked "fitted" are not in the paper's text:
# they were chosen so that its totals come out. docs/validation-pricing.md says what that means.
formatVersion: 1
model: fluid
description: A platform beside a taxi company through a two-hour peak, as flows
currency: AUD

run: {duration: 2h, step: 1m}

# Fitted.
demand:
  perMinute: 550
  peak: {perMinute: 1650, at: 1h, spread: 19m}

fleets:
  rideHail:
    # All who might drive.
    size: 14000
    fare: {base: 5, baseDistance: 2km, perKm: 5}
    # The base is fitted.
    wage: {base: 3, perKm: 2.5}
    cancelPenalty: 10
    cancelCompensation: 2
    cost: {perKm: 0.5, perTrip: 10, parkingPerHour: 0}
  taxi:
    size: 24000
    fare: {base: 5, baseDistance: 2km, perKm: 4}
    cost: {perKm: 0.5, perTrip: 10}

pricing:
  period: 10m
  # The paper's profit charges the fare at boarding, though riders chose on the one at ordering.
  fareAt: boarding
  costPerTrip: 0.05

passengers:
  valueOfTimePerMinute: 0.5

# The other keys of this section default to the paper's values, and those under drivers to fitted ones.
fluid:
  tripLength: 10km
  speed: 28km/h
  drivers: {initial: 1500}
