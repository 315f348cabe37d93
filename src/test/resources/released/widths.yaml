name: widths
horizon: 12
seeds: "0..2"
distributions: ["beta:1,3"]
methods: [hr, hedged]
baseline: hr
delta: [0.05, 0.5]
at: [1, 10, 12]
styles: {hr: {colour: "#CC3311"}}
figures: {name: close, panels: [width, ratio], rows: {mark: 5}}
