name: quantile
problem: "quantile:0.5"
horizon: 40
at: [10, 40]
seeds: "0..2"
distributions: ["beta:1,3", "zero-inflated:0.9,beta:1,3"]
methods: [beta-binomial, spending]
