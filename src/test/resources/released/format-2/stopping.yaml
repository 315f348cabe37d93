name: stopping
kind: stopping
stop-width: 0.7
stop-excludes: 0.9
horizon: 12
seeds: "0..2"
distributions: ["beta:1,3"]
methods: [hr, hedged]
