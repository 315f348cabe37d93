name: wealth
kind: wealth
at: 12
horizon: 12
seeds: "0"
distributions: ["beta:1,3"]
methods: [hr, hedged]
