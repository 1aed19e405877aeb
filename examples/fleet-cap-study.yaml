# ./flagfall optimize examples/fleet-cap-study.yaml --out study
description: The ride-hail cap and fare that pay drivers best, while passengers wait no longer than today
scenario: {extends: hangzhou, run.replications: 10}

variables:
  fleets.rideHail.size: {from: 700, to: 2100, step: 50}
  fleets.rideHail.fare.perKm: {from: 2, to: 3.5, step: 0.1}

objectives: {driverProfit.rideHail: max, passengerCost: min}
constraints: {waitTime: {atMost: today}}
search: {evaluations: 30}
