name: anytime
order: 1
title: Anytime
about: No method knows when the stream will end. The score covers each power of ten, at δ = 0.05.
problem: mean
baseline: fast-up
suite: $test-suite
field: $field
candidates: $candidates
gate: coverage
divisions:
  - {name: short, horizon: 10_000, seeds: "0..199"}
  - {name: long, horizon: 1_000_000, seeds: "0..23"}
