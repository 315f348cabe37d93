name: widths
horizon: 12
seeds: "0..5"
distributions: ["beta:1,3", "drift:0.05,0.95,12"]
methods: [hr, hedged, "hr:1,1"]
baseline: hr
delta: [0.05, 0.9]
at: [1, 10, 12]
