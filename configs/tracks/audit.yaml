name: audit
order: 3
title: Audit, without replacement
about: Half of a population is drawn, on the three distributions of the audit suite, at δ = 0.05.
problem: mean
baseline: fast-up
suite: $audit-suite
population: 2
field: $field
candidates: $candidates
divisions:
  - {name: audit, horizon: 10_000, seeds: "0..199"}
