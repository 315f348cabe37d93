name: plans
plan: [10, 25]
side: lower
horizon: 40
at: [10, 40]
seeds: "0..2"
distributions: ["beta:1,3"]
methods: [hedged-ci, star]
