# The leaderboard's test of validity: a method that fails here is not ranked.
name: coverage
kind: coverage
horizon: 300
seeds: "0..199"
distributions: $suite
methods: $all
max-seconds: 2
