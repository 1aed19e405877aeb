scenario: town.yaml
variables: {fleets.cab.size: {from: 2, to: 20}}
objectives: {passengerCost: min}
search: {method: sobol, evaluations: 2}
