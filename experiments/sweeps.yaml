# Sweeps over δ and over a list of priors.
name: sweeps
delta: [0.1, 0.01, 0.000001]
horizon: 10000
seeds: "0..9"
distributions: ["beta:1,3"]
methods: [fast-up, "fast-up:{1,1; 2,2; 1,3; 10,10}"]
baseline: fast-up
