# Sets of distributions. Any experiment can name one as $suite and so on.
sets:
  mean-half: ["bernoulli:0.5", "beta:1,1", "beta:10,10"]
  mean-quarter: ["bernoulli:0.25", "beta:1,3", "beta:10,30"]

  # Two of each shape.
  balanced: ["bernoulli:0.5", "beta:1,1"]
  skewed: ["bernoulli:0.1", "beta:1,3"]
  rare-events: ["bernoulli:0.005", "zero-inflated:0.98,beta:1,3"]
  low-variance: ["beta:10,30", "beta:100,100"]
  heavy-tails: ["pareto:1.5,100", "lognormal:1.5,100"]
  suite: [$balanced, $skewed, $rare-events, $low-variance, $heavy-tails]

  # Real columns, as histograms scaled to [0,1].
  # The quality of 4,898 white wines, out of 10: Cortez, Cerdeira, Almeida, Matos and Reis (2009), UCI Machine Learning Repository.
  wine-scores: "atoms:0.3=20,0.4=163,0.5=1457,0.6=2198,0.7=880,0.8=175,0.9=5"
  # 8,886 forecasts of NBA games, to the nearest tenth: FiveThirtyEight, checking-our-work-data, CC BY 4.0.
  nba-forecasts: "atoms:0=2,0.1=85,0.2=299,0.3=594,0.4=884,0.5=1233,0.6=1466,0.7=1710,0.8=1524,0.9=1012,1=77"

  # Five stars, mostly high; and small values with a rare large one.
  ratings: "atoms:0=7,0.25=5,0.5=10,0.75=25,1=53"
  rare-large: "mixture:0.995*beta:2,200+0.005*beta:8,2"

  # A small suite for quick experiments. The leaderboard's are in suites/.
  test-suite: ["bernoulli:0.5", "beta:1,3", "bernoulli:0.005", "beta:50,1",
               $ratings, $rare-large, $wine-scores, $nba-forecasts]
  audit-suite: ["bernoulli:0.005", $rare-large, $ratings]

  # Ladder's planned weights were chosen on these. None is a near twin of one above: within a factor 1.3 in both
  # the standard deviation and the mean's distance from the nearer of 0 and 1.
  tuning-suite: ["bernoulli:0.03", "bernoulli:0.001", "beta:0.2,0.4", "beta:2,14", "beta:5,9", "beta:900,300",
                 "zero-inflated:0.7,beta:2,6", "pareto:2.5,20", "beta:12,0.8", "lognormal:1,500"]
