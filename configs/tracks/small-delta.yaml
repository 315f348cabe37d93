name: small-delta
order: 5
title: Small δ
about: The anytime question, where a miss must be all but impossible.
settings: {delta: 1e-8}
problem: mean
baseline: fast-up
suite: mean-1
field: $field
candidates: $candidates
divisions:
  - {horizon: 10_000, seeds: "0..7", gate-seconds: 6}
