# Ke and Qian's downtown Pittsburgh. With DATA as the folder Data/Networks/Pittsburgh of github.com/Jimmy-Ke404/ORHP:
#
#   ./flagfall optimize examples/pittsburgh-subsidy.yaml --out pittsburgh \
#       --network DATA/pitts_net_new_0716.tntp.txt --trips DATA/pitts_trips_new_0716.tntp.txt \
#       --set scenario.city.format.nodes=DATA/shpfiles/dtpitts.shp
#
# The last option is only for the maps.
description: Link subsidies for a fleet that carries half of the trips in downtown Pittsburgh
scenario:
  model: assignment
  currency: USD
  demand.scale: 2.5
  assignment.fleet: {share: 0.5, pickupsOnListedPairs: true}
objectives:
  totalTravelTime: min
  subsidy: min
search:
  method: gradient
  gamma: 0.3
  tradeOff: [0, 0.1, 0.5, 0.7]
