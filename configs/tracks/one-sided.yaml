name: one-sided
order: 4
title: One-sided
about: Only a lower bound is asked for, and its distance from the true mean is scored.
settings: {side: lower}
problem: mean
baseline: fast-up
suite: mean-1
field: $field
candidates: $candidates
divisions:
  - {horizon: 10_000, seeds: "0..7", gate-seconds: 6}
