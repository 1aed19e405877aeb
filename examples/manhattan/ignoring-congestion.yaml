# The same study at the recorded speeds, whatever the fleets do. Other traffic then has no stake.
extends: regulation.yaml
description: The Manhattan study with congestion ignored
scenario:
  extends: today.yaml
  traffic: {speed: constant}
objectives:
  backgroundDelay: null
