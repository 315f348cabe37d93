# The leaderboard's long horizons. A method runs those that its declared cost fits into max-seconds.
name: long
horizon: 1_000_000
at: [10_000, 100_000, 1_000_000]
seeds: "0..3"
distributions: $suite
methods: $all
baseline: fast-up
max-seconds: 2
figures: {name: long, panels: ratio}
