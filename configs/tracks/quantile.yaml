name: quantile
order: 8
title: Quantile
about: An interval for a quantile is scored by the probability that lies within it.
baseline: beta-binomial
suite: quantile-1
field: $all
candidates:
  - [beta-binomial, "beta-binomial:{10,30,100,1000,3000}"]
  - [beta-binomial-now, "beta-binomial-now:{10,30,100,1000,3000}"]
cases:
  - {name: p = 0.5, problem: "quantile:0.5"}
  - {name: p = 0.9, problem: "quantile:0.9"}
  - {name: p = 0.99, problem: "quantile:0.99"}
divisions:
  - {horizon: 10_000, seeds: "0..7", gate-seconds: 3}
