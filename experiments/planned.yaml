# What a plan of 100,000 steps gains, at the plan and a tenth of the way there. The leaderboard's plans stop at 10,000.
name: planned
horizon: 100_000
plan: 100_000
at: [10_000, 100_000]
seeds: "0..49"
distributions: $test-suite
methods: [fast-up, ladder]
