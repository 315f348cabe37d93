name: anytime
order: 1
title: Anytime
about: No method knows when the stream will end, and the interval is scored all along it.
problem: mean
baseline: fast-up
suite: mean-1
field: $field
candidates: $candidates
divisions:
  - {horizon: 10_000, seeds: "0..7", gate-seconds: 6}
  - {horizon: 1_000_000, seeds: 0, gate-seconds: 6, tuning-distributions: 14}
