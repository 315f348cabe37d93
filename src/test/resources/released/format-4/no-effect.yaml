name: no-effect
kind: stopping
horizon: 40
seeds: "0..5"
delta: 0.5
stop-excludes: 0.5
distributions: ["bernoulli:0.5", "bernoulli:0.9"]
methods: [fast-up, hedged]
