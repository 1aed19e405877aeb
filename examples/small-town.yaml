# A scenario from scratch. Every key that is left out has the default of docs/configuration.md.
description: An app fleet that parks and a few cruising taxis, in a small town
currency: EUR
run: {warmUp: 1h, duration: 2h}
city:
  grid: {size: 12, block: 300m, speed: 25km/h}
demand: {perMinute: 8}
fleets:
  app:
    size: 50
    fare: {base: 2, perKm: 1.1, perMinute: 0.2}
    driverShare: 75%
    cost: {perKm: 0.2, perHour: 4}
    cruising: park
  taxi:
    size: 25
    fare: {base: 3.5, perKm: 1.8}
    cost: {perKm: 0.2, perHour: 6}
    appShare: 0
passengers: {patience: 6m}
transit:
  fare: {base: 2.5}
