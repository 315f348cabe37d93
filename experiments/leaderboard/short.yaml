# The leaderboard's short horizons, which are cheap enough for many seeds.
name: short
horizon: 1000
at: [10, 100, 1000]
seeds: "0..29"
distributions: $suite
methods: $all
baseline: fast-up
max-seconds: 2
figures: {name: short, panels: ratio}
