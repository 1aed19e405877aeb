formatVersion: 1
extends: hangzhou
description: The Hangzhou market with passengers who never give up or cancel a match

# The contrast that shows what impatience does to the market.
passengers:
  giveUp: false
  cancelAfterMatch: false
  sunkCostPerKmMinute: 0
