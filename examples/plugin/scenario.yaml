extends: hangzhou
description: Hangzhou, where whoever has waited longest gets the quickest vehicle
dispatch.matching: longestWait
demand.modeChoice: false
demand.perMinute: 200
run.replications: 4
