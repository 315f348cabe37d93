# The paper's Figure 1: log wealth against the candidate mean, on one stream of each distribution.
# All take the uniform prior, under which HR is UP on binary data and LBUP is below UP.
name: figure1
title: "Figure 1: wealth against the candidate mean"
kind: wealth
delta: 0.05
horizon: 500
at: [1, 5, 10, 50, 100, 500]
seeds: [0]
distributions: $mean-quarter
methods: ["up:1,1", "hr:1,1", "lbup:{1..3}"]
claims:
  - {says: LBUP's wealth is a lower bound on UP's, methods: "lbup:{1..3}", than: "up:1,1", at-most: 1}
