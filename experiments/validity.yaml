# How often does each method ever exclude the true mean? The normal interval, read at every step, must fail.
name: validity
kind: coverage
delta: 0.05
horizon: 1000
seeds: "0..9999"
distributions: ["bernoulli:0.25", "beta:1,3", "dependent:0.3"]
methods: [hr, precise-a-co96, prpl-eb, clt]
