# The paper's comparison, carried to ten million steps. UP's own recursion stops where max-seconds says.
name: long-run
delta: 0.05
horizon: 10_000_000
seeds: "0..2"
distributions: ["beta:1,3", "beta:10,30"]
methods: [up, $paper-fast]
baseline: fast-up
max-seconds: 20
figures:
  - name: long-run
    panels: [width, ratio, time]
