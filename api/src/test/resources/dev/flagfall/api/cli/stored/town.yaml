run: {duration: 10m, warmUp: 0s, step: 1m, replications: 2}
city: {grid: {size: 4}}
demand: {perMinute: 2}
fleets: {cab: {size: 8, fare: {perKm: 2}, cost: {perKm: 0.5}}}
