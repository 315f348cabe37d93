# The paper's comparison, carried to ten million steps. UP's own recursion stops where max-seconds says.
# FastUP(1,1) has LBUP's uniform prior, which shows how much of LBUP's width is the prior's doing.
name: long-run
title: Ten million steps
delta: 0.05
horizon: 10_000_000
at: [1, 2, 3, 5, 7, 10, 15, 20, 30, 50, 70, 100, 150, 200, 300, 500, 700,
     1e3, 1.5e3, 2e3, 3e3, 5e3, 7e3, 1e4, 1.5e4, 2e4, 3e4, 5e4, 7e4, 1e5, 1.5e5, 2e5, 3e5, 5e5, 7e5,
     1e6, 1.5e6, 2e6, 3e6, 5e6, 7e6, 1e7]
seeds: "0..4"
distributions: $mean-quarter
methods: [up, $paper-fast, "fast-up:1,1", ladder]
baseline: fast-up
max-seconds: 8
figures:
  - name: long-run
    panels: [width, ratio, time]
claims:
  - {says: FastUP gives UP's interval as far as UP is run, methods: fast-up, than: up, at-least: 1, at-most: 1}
  - {says: UP is still the tightest at ten million steps, methods: fast-up, than: [ladder, precise-r70, "lbup:3"], from: 1e7, at-most: 1}
  - {says: LBUP(3) is narrower than FastUP with the same prior, methods: "lbup:3", than: "fast-up:1,1"}
  - {says: LBUP(3) is a quarter faster than it at t = 10000, measure: time, methods: "lbup:3", than: "fast-up:1,1", from: 1e4, to: 1e4, at-most: 0.75}
  - {says: LBUP(3) is a quarter faster than it at ten million, measure: time, methods: "lbup:3", than: "fast-up:1,1", from: 1e7, at-most: 0.75}
