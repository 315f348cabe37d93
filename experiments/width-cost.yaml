# Width against cost per step for every valid method, at a horizon that all of them can reach.
name: width-cost
title: Width against cost
delta: 0.05
horizon: 10000
at: [10000]
seeds: "0..4"
distributions: ["beta:1,3", "bernoulli:0.1"]
methods: $all
except: [clt, asymptotic]
baseline: fast-up
figures:
  - name: width-cost
    panels: [frontier]
