name: audit
order: 3
title: Audit
about: A population is drawn without replacement, up to its last hundredth. At the very end every interval is a point.
population: 1
problem: mean
baseline: fast-up
suite: mean-1
field: $field
candidates: $candidates
divisions:
  - {horizon: 10_000, seeds: "0..7", gate-seconds: 6}
