formatVersion: 1
extends: hangzhou-regulation
description: The Hangzhou regulation with the most social welfare, with all four stakeholders weighted evenly

# The paper's Eq. 40.
objectives: null
objectives.welfare:
  goal: max
  sum:
    totalPassengerCost: -0.25
    totalDriverProfit.taxi: 0.25
    totalDriverProfit.rideHail: 0.25
    platformProfit: 0.25

recommend: null
