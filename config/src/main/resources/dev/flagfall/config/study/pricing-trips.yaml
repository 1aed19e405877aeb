# Section 5.4 of the paper that the scenario follows. Trips are those of the platform and of taxis.
formatVersion: 1
extends: pricing-dynamic
description: The trade-off between the platform's profit and the trips that are completed

objectives: {platformProfit: max, completedTrips: max}
search: {method: nsga2}
