# Central São Paulo, from an OpenStreetMap extract and part of SPTrans's GTFS feed. They are spo_osm.pbf and spo.zip in
# r-package/inst/extdata/spo of github.com/ipeaGIT/r5r.
#
#   ./flagfall run examples/modes/sao-paulo.yaml --network spo_osm.pbf --set transit.feed=spo.zip --out sao-paulo
#
# The demand is generated, and the fleets, prices and values of time are illustrations.
model: modes
description: Two platforms, the metro and buses in central São Paulo, in the morning peak
currency: BRL

city.network: spo_osm.pbf
demand.perMinute: 400
passengers.valueOfTimePerMinute: 0.25

transit:
  feed: spo.zip
  from: 2019-05-13 07:00
  fare.base: 4.3
  transferPenalty: 1

fleets:
  economy:
    size: 900
    fare: {base: 3, perKm: 1.3, perMinute: 0.2}
    cost: {perKm: 0.6, perHour: 15}
    valueOfTime: {waitingPerHour: 20, ridingPerHour: 12}
  comfort:
    size: 400
    fare: {base: 4, perKm: 1.6, perMinute: 0.25}
    cost: {perKm: 0.8, perHour: 18}
    valueOfTime: {waitingPerHour: 20, ridingPerHour: 6}

modes:
  zones: 20
  solo: {base: 9, perKm: 0.9}
