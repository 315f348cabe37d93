name: stopping
order: 6
title: Stopping
about: The steps until a wrong mean is excluded, which lies some standard deviations from the true one, towards the middle of the range.
settings: {kind: stopping, stop-gap: [1, 0.5, 0.25, 0.125]}
problem: mean
baseline: fast-up
suite: mean-1
field: $field
candidates: $candidates
divisions:
  - {horizon: 10_000, seeds: "0..7", gate-seconds: 6}
