name: betting
title: "Waudby-Smith and Ramdas: Estimating means of bounded random variables by betting"
about: |
  The paper is arXiv:2010.09686. Its claims are taken from its abstract; its body could not be read. The settings are those of the authors' scripts, github.com/WannabeSmith/betting-paper-simulations at cb05eef, whose folder each section names.
  The scripts average 5 unseeded streams, and these results 20 seeded ones. The abstract says that betting vastly outperforms its rivals, and gives no number, so "vastly" is taken here as at least 10% narrower.
delta: 0.05
horizon: 10000
seeds: "0..19"
distributions: ["bernoulli:0.5", "bernoulli:0.1", "beta:1,1", "beta:10,30"]

parts:
  - name: sequences
    title: Confidence sequences
    about: From simulations/Time-uniform, with the dKelly of Time-uniform_everything. That script's BANCO, Bentkus and Bernoulli mixture are not in csbench.
    at: [10, 15, 20, 30, 50, 70, 100, 150, 200, 300, 500, 700, 1e3, 1.5e3, 2e3, 3e3, 5e3, 7e3, 1e4]
    methods: [hedged, prpl-eb, prpl-hoeffding, "dkelly:20"]
    figures: {name: sequences, panels: [endpoints, width], letters: rows}
    claims:
      - {says: Hedged is narrower than empirical Bernstein, methods: hedged, than: prpl-eb}
      - {says: Hedged is vastly narrower than empirical Bernstein up to t = 100, methods: hedged, than: prpl-eb, to: 100, at-most: 0.9}
      - {says: Hedged is still vastly narrower at t = 10000, methods: hedged, than: prpl-eb, from: 10000, at-most: 0.9}
      - says: Hedged is vastly narrower than Hoeffding where the variance is small
        methods: hedged
        than: prpl-hoeffding
        distributions: ["bernoulli:0.1", "beta:1,1", "beta:10,30"]
        from: 100
        at-most: 0.9
      - {says: Hedged is narrower than Hoeffding on a fair coin too, methods: hedged, than: prpl-hoeffding, distributions: "bernoulli:0.5", from: 100}

  - name: intervals
    title: Intervals for a fixed sample size
    about: From simulations/Fixed-time, at 7 of its 50 sizes. Its PrPl-EB with bets for a fixed size is not in csbench.
    plan: [10, 30, 100, 300, 1000, 3000, 10000]
    horizon: plan
    methods: [hedged-ci, maurer-pontil, hoeffding]
    figures: {name: intervals, panels: plans, letters: panels}
    claims:
      - {says: Hedged-CI is vastly narrower than Maurer and Pontil's empirical Bernstein, methods: hedged-ci, than: maurer-pontil, at-most: 0.9}
      - says: Hedged-CI is vastly narrower than Hoeffding where the variance is small
        methods: hedged-ci
        than: hoeffding
        distributions: ["bernoulli:0.1", "beta:1,1", "beta:10,30"]
        from: 30
        at-most: 0.9
      - {says: Hedged-CI is narrower than Hoeffding on a fair coin too, methods: hedged-ci, than: hoeffding, distributions: "bernoulli:0.5"}

  - name: population
    title: Sequences without replacement
    about: |
      From simulations/WoR_time-uniform, on the four populations of WoR_Fixed-time. The scripts shuffle one population, and here each seed draws its own.
      Their rivals are forms of Hoeffding and empirical Bernstein without replacement, which are not in csbench. So the claim of beating those is not tested.
    population: 10000
    at: [10, 15, 20, 30, 50, 70, 100, 150, 200, 300, 500, 700, 1e3, 1.5e3, 2e3, 3e3, 5e3, 7e3, 9e3, 9.9e3]
    methods: [hedged, dkelly]
    figures: {name: population, panels: [endpoints, width], letters: rows}

  - name: population-intervals
    title: Intervals for a fixed sample size, without replacement
    about: From simulations/WoR_Fixed-time. The sequence of the last section stands in for its rivals, so the claim is ours.
    population: 10000
    plan: [10, 30, 100, 300, 1000, 3000, 9000]
    horizon: plan
    methods: [hedged-ci, hedged]
    figures: {name: population-intervals, panels: plans, letters: panels}
    claims:
      - {says: Bets for one size beat the sequence at that size, methods: hedged-ci, than: hedged, to: 3000}

  - name: coverage
    title: Coverage without replacement
    about: The scripts do not measure coverage, so these settings are ours.
    kind: coverage
    population: 1000
    horizon: 1000
    seeds: "0..1999"
    methods: [hedged]
    claims:
      - {says: Hedged covers the population's mean at every step, methods: hedged}
