# Sampling without replacement: each seed draws a population of 1,000 items, and all of it is then read.
name: audit
delta: 0.05
population: 1000
horizon: 1000
seeds: "0..9"
distributions: ["bernoulli:0.1", "beta:1,3"]
methods: [fast-up, hedged, agrapa, dkelly]
baseline: fast-up
