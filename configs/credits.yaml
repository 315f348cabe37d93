# What the leaderboard says of each method, by its name before any colon. A method that is not here gets its own summary.
# m is a candidate mean, which is excluded once a gambler who bets against it has multiplied their wealth by 1/δ.
csbench:
  ladder: Mixes two dozen stakes θ in each direction, each paid (1 + θy)/(1 + θm), whose sizes follow the spread of the data. Its weights fall after rung K.
  sided-up: UP with half the wealth on each direction, and a Beta(A,B) prior on the share of the largest safe bet.
Ryu and Bhatt:
  up: The universal portfolio, which mixes every constant bet over a Beta(A,B) prior, by the paper's recursion.
  fast-up: UP's intervals, as csbench computes them at a constant cost a step.
  hr: The horse race, which bets as if the data were coin flips. On such data it is UP.
  hr-outer: A closed-form outer bound on the horse race.
  cb: Coin betting on y − m, the paper's naive baseline.
  lbup: A lower bound on UP's wealth, under a uniform prior, from 2N moments.
  hybrid: UP for the first steps, and then LBUP(N).
Orabona and Jun:
  precise-co96: The best constant bet in hindsight, less UP's regret.
  precise-a-co96: The same, bounded from the mean and variance alone, or at order N from 2N moments as Ryu and Bhatt suggest.
  precise-r70: The best constant bet in hindsight, under Robbins's iterated-logarithm prior.
Waudby-Smith and Ramdas:
  hedged: Bets in both directions, sized by the variance so far and shrinking with t. C clips each bet.
  hedged-ci: Hedged, with its bets sized for the planned step.
  agrapa: The bet of greatest growth, approximated from the mean and variance so far. C clips it.
  grapa: The best constant bet on the data so far. C clips it.
  lbow: The bet that maximises a lower bound on the wealth. C clips it.
  ons: Bets by online Newton steps on the log wealth. C clips them.
  conbo: Hedged, with LBOW's bet against each last endpoint.
  dkelly: The mean wealth of D constant bets in each direction.
  prpl-eb: The predictable plug-in empirical Bernstein bound, in closed form.
  prpl-hoeffding: The predictable plug-in Hoeffding bound, in closed form.
Howard, Ramdas, McAuliffe and Sekhon (2021):
  conjmix-eb: The conjugate-mixture empirical Bernstein bound, which also covers a mean that drifts unless it is nested.
Waudby-Smith, Arbour, Sinha, Kennedy and Ramdas:
  asymptotic: A normal mixture with the sample variance, valid only in the limit.
Voráček and Orabona (2025):
  star: For a plan. Bets for the wealth that it still lacks in the steps that are left. It runs here without its randomisation.
Martinez-Taboada and Ramdas (2026):
  ge: For a plan. Bets as the normal test would be hedged.
Hoeffding:
  hoeffding: For a plan of N. The sample mean ± √(log(2/δ)/(2N)).
Maurer and Pontil (2009):
  maurer-pontil: For a plan. The empirical Bernstein interval.
Gaffke:
  gaffke: For a plan, and independent data. A quantile of the mean of the data and one extreme, under flat Dirichlet weights.
the central limit theorem:
  clt: The fixed-sample normal interval, read at every step, as a warning.
