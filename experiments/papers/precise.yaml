name: precise
title: "Orabona and Jun: Tight concentrations and confidence sequences from the regret of universal portfolio"
about: |
  The paper is arXiv:2110.14099, and IEEE Transactions on Information Theory 70(1), 2024. Its body could not be read. The claims are from its abstracts, as first posted and as published, and from the README of the authors' code, github.com/bremen79/precise at 353276c.
  That code has one experiment, matlab/demo.m, which the first section repeats. The paper's own distributions and rivals are not in it, so those of the other sections are our choice, after Waudby-Smith and Ramdas's scripts.
delta: 0.05
horizon: 10000
seeds: "0..19"
distributions: ["bernoulli:0.5", "bernoulli:0.1", "beta:1,1", "beta:10,30"]
sets:
  precise: [precise-co96, precise-a-co96, precise-r70]

parts:
  - name: demo
    title: The authors' figure
    about: The three sequences on one uniform stream of 10,000 values.
    seeds: 0
    distributions: "beta:1,1"
    methods: $precise
    figures: {name: demo, panels: endpoints, width: 5}

  - name: rivals
    title: Against the betting sequences before it
    about: The abstracts do not say which of the three is never vacuous, so each is tried.
    at: [1, 2, 3, 5, 7, 10, 15, 20, 30, 50, 70, 100, 150, 200, 300, 500, 700, 1e3, 1.5e3, 2e3, 3e3, 5e3, 7e3, 1e4]
    methods: [$precise, hedged, prpl-eb]
    baseline: precise-co96
    figures: {name: rivals, panels: [endpoints, width, ratio], letters: rows, bands: true}
    claims:
      - {says: "CO96 is never vacuous, even with one sample", methods: precise-co96, at-most: 0.999}
      - {says: "A-CO96 is never vacuous, even with one sample", methods: precise-a-co96, at-most: 0.999}
      - {says: "R70 is never vacuous, even with one sample", methods: precise-r70, at-most: 0.999}
      - {says: CO96 is the narrowest on the first ten samples, methods: precise-co96, than: [hedged, prpl-eb], to: 10}
      - {says: "CO96 is the narrowest up to a moderately large sample, taken as 1000", methods: precise-co96, than: [hedged, prpl-eb], to: 1000}
      - {says: The approximation is never narrower than CO96, methods: precise-a-co96, than: precise-co96, at-least: 1}

  - name: long-run
    title: The law of the iterated logarithm
    about: R70 has that law's rate, and CO96 has a regret of order log t. So R70 should be the narrower in the end.
    horizon: 1_000_000
    at: [100, 300, 1e3, 3e3, 1e4, 3e4, 1e5, 3e5, 1e6]
    methods: $precise
    baseline: precise-co96
    figures: {name: long-run, panels: ratio, letters: panels, bands: true}
    claims:
      - {says: R70 is narrower than CO96 by a million steps, methods: precise-r70, than: precise-co96, from: 1e6}
      - {says: A step of A-CO96 takes constant time, measure: growth, methods: precise-a-co96, from: 1e4, at-most: 1.1}

  - name: coverage
    title: Coverage
    kind: coverage
    horizon: 300
    seeds: "0..2999"
    methods: $precise
    claims:
      - {says: All three hold the mean at every step, methods: $precise}
