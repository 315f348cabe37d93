name: mean
baseline: fast-up
figures: {name: f, panels: [ratio, sweep], width: page}
horizon: 40
at: [10, 40]
seeds: "0..2"
distributions: ["beta:1,3"]
methods: [fast-up, hedged, ladder]
