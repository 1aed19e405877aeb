formatVersion: 1
extends: hangzhou
description: The Hangzhou market measured after it has settled

# A long warm-up keeps the empty city of the first minutes out of the results.
run:
  warmUp: 2h
  accounting: steady
  replications: 30
