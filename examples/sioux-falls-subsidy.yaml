# Ke and Qian's Sioux Falls, which has linear costs and is not the standard network. With DATA as the folder
# Data/Networks/SiouxFalls of github.com/Jimmy-Ke404/ORHP:
#
#   ./flagfall optimize examples/sioux-falls-subsidy.yaml --out sioux-falls \
#       --network DATA/SiouxFalls_net.tntp --trips "DATA/SiouxFalls_trips (GA).tntp"
description: Link subsidies for a fleet that carries half of the trips in Sioux Falls
scenario:
  model: assignment
  currency: USD
  assignment.fleet: {share: 0.5, pickupsOnListedPairs: true}
objectives:
  totalTravelTime: min
  subsidy: min
search:
  method: gradient
  gamma: 0.4
  tradeOff: [0, 0.1, 0.2, 0.7, 1]
