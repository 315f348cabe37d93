# How many samples until the interval is narrow enough, or until a wrong mean is rejected?
name: stopping
kind: stopping
delta: 0.05
horizon: 5000
seeds: "0..199"
distributions: ["bernoulli:0.25", "beta:1,3"]
methods: [sided-up, fast-up, hr, "lbup:3", hedged, prpl-eb, cb]
stop-width: 0.08
stop-excludes: 0.3
