name: one-sided
side: lower
plan: 12
horizon: 12
seeds: "0..2"
distributions: ["beta:1,3", "bernoulli:0.8"]
methods: [prpl-eb, hedged-ci]
at: [10, 12]
