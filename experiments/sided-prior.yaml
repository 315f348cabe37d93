# The search for SidedUP's default prior. Its distributions are near twins of $suite,
# three of which the leaderboard also uses.
name: sided-prior
horizon: 1_000_000
at: [100, 10_000, 1_000_000]
seeds: "1000..1009"
distributions:
  - "bernoulli:0.4"
  - "beta:2,2"
  - "bernoulli:0.12"
  - "beta:1,4"
  - "bernoulli:0.007"
  - "zero-inflated:0.97,beta:1,4"
  - "beta:15,35"
  - "beta:80,90"
  - "pareto:1.4,80"
  - "lognormal:1.4,120"
methods: [fast-up, "sided-up:{0.25,0.35,0.5},{0.4,0.5,0.6}"]
baseline: fast-up
figures: {name: priors, panels: ratio}
