# The paper's Figure 3: confidence sequences for a mean of 0.25. Each Beta has a second row for HybridUP.
name: figure3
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
