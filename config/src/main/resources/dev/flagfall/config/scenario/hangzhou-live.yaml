formatVersion: 1
extends: hangzhou
description: The Hangzhou market day after day, for watching and steering

# The duration is for flagfall run. A live run goes on until it is stopped.
run:
  endless: true
  duration: 1d
  startTime: 6h
  accounting: steady
  replications: 1

# An illustrative weekday, hour by hour from midnight. Its peaks are at the benchmark's demand.
demand:
  profile: [0.25, 0.15, 0.1, 0.08, 0.1, 0.2, 0.45, 0.8, 1, 0.85, 0.7, 0.7,
            0.75, 0.7, 0.7, 0.75, 0.85, 1, 1, 0.8, 0.7, 0.65, 0.55, 0.4]

equilibrium:
  interval: 30m
