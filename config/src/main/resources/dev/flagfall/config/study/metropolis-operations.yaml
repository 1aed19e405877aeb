# Section 5 of the congestion paper. platformProfit is its net income: commission, less compensation for failed relocations.
formatVersion: 1
description: Each zone's matching and relocation, hour by hour, for the platform's net income
scenario:
  extends: metropolis
  relocation: {enabled: true}
  run: {replications: 10}

variables:
  zones.*.radius: {from: 500m, to: 4.4km, step: 100m}
  zones.*.interval: {from: 6s, to: 54s, step: 6s}
  zones.*.surplusAbove: {from: 0, to: 400, step: 5}
  zones.*.shortageRatio: {from: 0, to: 1, step: 0.02}

objectives: {platformProfit: max}

horizon: {period: 1h, lookAhead: 1h}
search: {method: warped, evaluations: 300, initial: 90, batch: 8}
