formatVersion: 1
extends: hangzhou-regulation
description: The Hangzhou regulation for the settled market, with no more passengers giving up than today

# A replication takes several times as long as in the paper's window, and is less noisy.
scenario:
  extends: hangzhou-steady
  run: {replications: 10}

# Neither more of them, nor a larger share of those who hail.
constraints:
  abandoned: {atMost: today}
  outcomeShare.gaveUp: {atMost: today}
