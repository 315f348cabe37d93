name: vector
problem: vector
horizon: 40
at: [10, 40]
seeds: "0..2"
distributions: ["categorical:0.5,0.3,0.2"]
methods: [box, kt]
