name: planned
order: 2
title: Planned sample size
about: Each method is told beforehand at which t the stream ends, and is scored there, at δ = 0.05.
problem: mean
baseline: fast-up
suite: $test-suite
planned: true
field: $field
candidates: $candidates
# A method with no use for a plan shares its runs and its verdict with the anytime track.
gate: coverage
divisions:
  - {name: short, horizon: 10_000, seeds: "0..199"}
