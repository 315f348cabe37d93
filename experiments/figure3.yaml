# The paper's Figure 3: confidence sequences for a mean of 0.25. Each Beta has a second row for HybridUP.
name: figure3
title: "Figure 3: a mean of 0.25"
delta: 0.05
horizon: 10000
seeds: "0..4"
distributions: $mean-quarter
methods: $paper
baseline: up
figures:
  - name: figure3
    panels: [endpoints, gap, time]
    letters: rows
    rows:
      - {distributions: ["bernoulli:0.25", "beta:1,3"], methods: $paper-first-row}
      - {distributions: "beta:1,3", methods: $paper-second-row, mark: 50}
      - {distributions: "beta:10,30", methods: $paper-first-row}
      - {distributions: "beta:10,30", methods: $paper-second-row, mark: 50}
sets:
  precise-literal: ["precise-co96:literal", precise-a-co96, "precise-r70:literal"]
  betas: ["beta:1,3", "beta:10,30"]
  lbups: "lbup:{1..3}"
  hybrids: "hybrid:{1..3}"
claims:
  - {says: UP is tighter than the methods before it, methods: up, than: [cb, hr, $precise-literal], at-most: 1}
  - {says: UP is still the tightest at t = 10000, methods: up, than: $lbups, from: 10000, at-most: 1}
  - {says: HR is UP on binary data, methods: hr, than: up, distributions: "bernoulli:0.25", at-least: 1, at-most: 1}
  - {says: HR is looser on continuous data, methods: hr, than: up, distributions: "beta:1,3", from: 10000, at-least: 1.5, at-most: 4}
  - {says: HR loosens further as the variance falls, methods: hr, than: up, distributions: "beta:10,30", from: 10000, at-least: 4}
  - {says: LBUP(1) matches PRECiSE at large t, methods: "lbup:1", than: "precise-co96:literal", from: 10000, at-least: 0.9, at-most: 1.1}
  - {says: LBUP(2) and LBUP(3) beat PRECiSE at large t, methods: "lbup:{2,3}", than: $precise-literal, from: 10000}
  - {says: HybridUP is UP at first, methods: $hybrids, than: up, to: 50, at-least: 1, at-most: 1}
  - {says: HybridUP is as narrow as LBUP in the end, methods: "hybrid:3", than: "lbup:3", from: 10000, at-most: 1.05}
  - {says: A step of HybridUP takes constant time in the end, measure: growth, methods: $hybrids, from: 1000, at-most: 1.1}
  - {says: The time of CB and HR grows as t^0.8, measure: growth, methods: [cb, hr], distributions: $betas, from: 100, at-least: 0.55, at-most: 1.05}
  - {says: The time of LBUP and HybridUP grows as t^0.8, measure: growth, methods: [$lbups, $hybrids], distributions: $betas, from: 100, at-least: 0.55, at-most: 1.05}
  - {says: The time of PRECiSE-A-CO96 grows as t, measure: growth, methods: precise-a-co96, distributions: $betas, from: 100, at-least: 0.75, at-most: 1.25}
  - {says: The time of UP and PRECiSE-CO96 grows as t^1.5, measure: growth, methods: [up, "precise-co96:literal"], distributions: $betas, from: 100, at-least: 1.25, at-most: 1.75}
  - {says: UP takes less time than LBUP up to about t = 100000, measure: time, methods: up, than: $lbups, distributions: $betas, from: 10000}
  - {says: LBUP is faster than UP from the first hundred steps, measure: time, methods: $lbups, than: up, distributions: $betas, from: 100}
