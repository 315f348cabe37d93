name: population
population: 12
horizon: 12
seeds: "0..2"
distributions: ["beta:1,3"]
methods: [hedged, dkelly]
at: [6, 12]
