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
# At this δ a single miss fails a method, so the test of the scored runs needs few seeds.
divisions:
  - {horizon: 10_000, seeds: "0..2", gate-seconds: 6}
