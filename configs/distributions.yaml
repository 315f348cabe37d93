# Sets of distributions. Any experiment can name one as $suite and so on.
sets:
  mean-half: ["bernoulli:0.5", "beta:1,1", "beta:10,10"]
  mean-quarter: ["bernoulli:0.25", "beta:1,3", "beta:10,30"]

  # The leaderboard's suite: two of each shape.
  balanced: ["bernoulli:0.5", "beta:1,1"]
  skewed: ["bernoulli:0.1", "beta:1,3"]
  rare-events: ["bernoulli:0.005", "zero-inflated:0.98,beta:1,3"]
  low-variance: ["beta:10,30", "beta:100,100"]
  heavy-tails: ["pareto:1.5,100", "lognormal:1.5,100"]
  suite: [$balanced, $skewed, $rare-events, $low-variance, $heavy-tails]
