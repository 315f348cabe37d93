# The paper's Figure 2: confidence sequences for a mean of 0.5. Each Beta has a second row for HybridUP.
name: figure2
delta: 0.05
horizon: 10000
seeds: "0..4"
distributions: $mean-half
methods: $paper
baseline: up
figures:
  - name: figure2
    panels: [endpoints, gap, time]
    letters: rows
    rows:
      - {distributions: ["bernoulli:0.5", "beta:1,1"], methods: $paper-first-row}
      - {distributions: "beta:1,1", methods: $paper-second-row, mark: 50}
      - {distributions: "beta:10,10", methods: $paper-first-row}
      - {distributions: "beta:10,10", methods: $paper-second-row, mark: 50}
