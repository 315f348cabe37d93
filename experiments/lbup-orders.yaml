# Does a higher order make LBUP tighter? The baseline is the portfolio that LBUP bounds: UP with the uniform prior.
name: lbup-orders
delta: 0.05
horizon: 10000
seeds: "0..4"
distributions: $mean-quarter
methods: ["up:1,1", "lbup:{1..5}"]
baseline: "up:1,1"
figures:
  - name: lbup-orders
    panels: [endpoints, gap, time]
