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
cases:
  - {}
  # Nothing was designed or tuned on these. Each method keeps the verdict and the setting that it has from mean-1.
  - {name: real columns, scored-on: real-1, divisions: {horizon: 10_000, seeds: "0..7", gate-seconds: 6}}
