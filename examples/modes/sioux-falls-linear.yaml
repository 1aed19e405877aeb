# ./flagfall run examples/modes/sioux-falls-linear.yaml
extends: sioux-falls-modes
description: The linear baseline of Pang, Dessouky and Gu, with the prices that their Table 5 implies

fleets:
  alpha:
    size: 40000
    fare: {base: 3, perKm: 0, perMinute: 5.25}
    valueOfTime: {waitingPerHour: 180, ridingPerHour: 0}
  beta:
    size: 40000
    fare: {base: 2, perKm: 0, perMinute: 17}
    valueOfTime: {waitingPerHour: 120, ridingPerHour: 0}

modes:
  waiting: linear
  solo: {perKm: 0, valueOfTimePerHour: 3540}
