name: star
title: "Voráček and Orabona: STaR-Bets"
about: |
  The paper is arXiv:2505.22422. The claims are from its Section 6 and Appendix C, whose text was read, but not its figures. The settings are from their captions, and from main.py in the authors' code, github.com/vvoracek/STaR-bets-confidence-interval at f34d099.
  As there, each method gives a lower bound at δ = 0.05 on 1,000 samples. The paper's STaR is STaR(randomised) here. On 0 and 1, Gaffke's bound is Clopper and Pearson's.
  The t-test, randomised Clopper-Pearson and Phan et al.'s bound are not in csbench. Our Hedged-CI stakes at most 3/4 of the safe bet, as its authors do, and this paper's code stakes nearly all of it.
delta: 0.05
side: lower
horizon: plan
seeds: "0..999"
methods: ["star:randomised", star, hedged-ci]

parts:
  - name: sizes
    title: "Figure 2: the distance from the mean, against the sample size"
    about: The caption gives the sizes, and says only that the distributions are a Beta and a Bernoulli. These two are from the grids of main.py.
    plan: [8, 16, 32, 64, 128, 256]
    distributions: ["beta:2,5", "bernoulli:0.5"]
    methods: ["star:randomised", hedged-ci, hoeffding, maurer-pontil]
    figures: {name: sizes, panels: plans, letters: panels}
    claims:
      - {says: STaR is closer to the mean than its direct rivals, methods: "star:randomised", than: [hedged-ci, hoeffding, maurer-pontil]}
      - {says: Hedged-CI is the strongest of those rivals, methods: hedged-ci, than: [hoeffding, maurer-pontil]}

  - name: bernoulli
    title: "Figure 3 and Appendix C.1: the distribution of the bound on Bernoulli data"
    about: From standard_plots, at four of its eight sizes. A curve further right is better, and must not pass below the crossing of the grey lines.
    plan: [10, 50, 100, 1000]
    distributions: "bernoulli:{0.1,0.5,0.9}"
    methods: ["star:randomised", star, hedged-ci, gaffke]
    figures: {name: bernoulli, panels: cdf}
    claims:
      - {says: STaR is closer to the mean than Hedged-CI, methods: "star:randomised", than: hedged-ci}
      - {says: STaR beats Clopper-Pearson on small samples, methods: "star:randomised", than: gaffke, to: 50}
      - {says: "On large samples the two are very similar, taken as within 5%", methods: "star:randomised", than: gaffke, from: 1000, at-least: 0.95, at-most: 1.05}
      - {says: "STaR's coverage is about 1 − δ", measure: misses, methods: "star:randomised", at-least: 0.02, at-most: 0.08}
      - {says: "Hedged-CI's coverage, which the paper finds usually 1, is always 98% or more", measure: misses, methods: hedged-ci, at-most: 0.02}

  - name: beta
    title: "Appendix C.4: the last bet, on Beta data"
    about: From compare_bets_lastround_plot, at the first of its two sizes.
    plan: 100
    distributions: "beta:{0.1,0.5,2,5},{0.1,0.5,2,5}"
    figures: {name: beta, panels: cdf}
    claims:
      - {says: STaR is closer to the mean than Hedged-CI even without the last bet, methods: star, than: hedged-ci}
      - {says: The last bet helps, methods: "star:randomised", than: star}
      - {says: "STaR misses no more than δ allows, taken as 8%", measure: misses, methods: "star:randomised", at-most: 0.08}
