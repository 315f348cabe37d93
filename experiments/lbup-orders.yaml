# Does a higher order make LBUP tighter? The baseline is the portfolio that LBUP bounds: UP with the uniform prior.
name: lbup-orders
title: LBUP of orders 1 to 5
delta: 0.05
horizon: 10000
seeds: "0..4"
distributions: $mean-quarter
methods: ["up:1,1", "lbup:{1..5}"]
baseline: "up:1,1"
figures:
  - name: lbup-orders
    panels: [endpoints, gap, time]
claims:
  - {says: "UP is tighter than LBUP, given the same prior", methods: "up:1,1", than: "lbup:{1..5}", at-most: 1}
  - {says: Order 2 is tighter than order 1, methods: "lbup:2", than: "lbup:1", at-most: 1}
  - {says: Order 3 is tighter than order 2, methods: "lbup:3", than: "lbup:2", at-most: 1}
  - {says: Order 4 is tighter than order 3, methods: "lbup:4", than: "lbup:3", at-most: 1}
  - {says: Order 5 is tighter than order 4, methods: "lbup:5", than: "lbup:4", at-most: 1}
  - {says: Order 5 is the tightest from t = 1000, methods: "lbup:5", than: "lbup:{1..4}", from: 1000, at-most: 1}
