name: policy
order: 9
title: Policy
about: A new policy's value is bounded from the log of another.
baseline: up
field: $all
candidates:
  - [policy-ladder, "policy-ladder:{0,1,2,4,8}"]
  - [policy-ladder-now, "policy-ladder-now:{0,1,2,4,8}"]
cases:
  - {name: greatest weight known, problem: policy, suite: policy-known-1}
  - {name: greatest weight unknown, problem: "policy:unknown", suite: policy-unknown-1}
divisions:
  - {horizon: 10_000, seeds: "0..7", gate-seconds: 6}
