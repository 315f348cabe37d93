name: planned
order: 2
title: Planned sample size
about: Each method is told beforehand at which t the stream ends, and is scored there alone.
planned: true
problem: mean
baseline: fast-up
suite: mean-1
field: $field
candidates: $candidates
divisions:
  - {horizon: 10_000, seeds: "0..7", gate-seconds: 6}
