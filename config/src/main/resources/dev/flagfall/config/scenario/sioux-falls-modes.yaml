# Pang, Dessouky and Gu's six pairs, with the prices of their Table 2. Times are read as minutes, lengths as miles and
# demand as travelers an hour. They publish no transit lines. Prices for a kilometer are theirs for a mile over 1.609344.
model: modes
description: Six pairs of Sioux Falls, where two platforms of 400 cars compete with solo driving
currency: USD

fleets:
  alpha:
    size: 400
    fare: {base: 3, perKm: 1.398085182534, perMinute: 0.25}
    cost: {perKm: 0.310685596119, perHour: 2}
    valueOfTime: {waitingPerHour: 1, ridingPerHour: 3}
  beta:
    size: 400
    fare: {base: 2, perKm: 1.242742384475, perMinute: 0.166666666667}
    cost: {perKm: 1.242742384475, perHour: 2}
    valueOfTime: {waitingPerHour: 0.5, ridingPerHour: 15}

modes:
  waiting: mm1
  solo: {perKm: 1.242742384475, valueOfTimePerHour: 50}
  links:
    a: {from: 1, to: 13, time: 11m, distance: 11mi}
    b: {from: 1, to: 19, time: 22m, distance: 22mi}
    c: {from: 2, to: 13, time: 17m, distance: 17mi}
    d: {from: 2, to: 19, time: 16m, distance: 16mi}
    e: {from: 4, to: 13, time: 11m, distance: 11mi}
    f: {from: 4, to: 19, time: 17m, distance: 17mi}
  trips:
    a: {from: 1, to: 13, perHour: 500}
    b: {from: 1, to: 19, perHour: 300}
    c: {from: 2, to: 13, perHour: 300}
    d: {from: 2, to: 19, perHour: 100}
    e: {from: 4, to: 13, perHour: 600}
    f: {from: 4, to: 19, perHour: 200}
