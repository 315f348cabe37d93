# What the leaderboard says of each method, by its name before any colon. A method that is not here gets its own summary.
# A method of another problem than the mean is PROBLEM/NAME.
# m is a candidate mean, which is excluded once a gambler who bets against it has multiplied their wealth by 1/δ.
csbench:
  ladder: Mixes two dozen stakes θ in each direction, each paid (1 + θy)/(1 + θm), whose sizes follow the spread of the data. Its weights fall after rung K.
  halley: Bets by one step of Halley's method towards GRAPA's bet, from three moments about m. C clips it.
  stakes: The default for a mean. Its interval does not depend on the order of the rows, and covers a mean that drifts.
  sided-up: UP with half the wealth on each direction, and a Beta(A,B) prior on the share of the largest safe bet.
  drift-ladder: For a drifting mean. Mixes 26 stakes on the error of a forecast that follows the data. Its weights fall after rung K.
  quantile/spending: Exact error spending on the binomial count below the quantile, at looks 3% apart.
  policy/policy-ladder: Mixes 26 stakes on the weighted reward, less a multiple of the weight that takes out variance. Its weights fall after rung K.
  policy/policy-ladder-now: PolicyLadder, not intersected over the steps. The default for a policy.
  vector/facets: A sequence for each coordinate, difference and sum, by a union bound. The sequence is Ladder, unless one is named.
the union bound:
  vector/box: A sequence for each coordinate, at δ/d. The sequence is csbench's Ladder, unless one is named.
'Ryu and Wornell (2024), "Gambling-based confidence sequences for bounded random vectors"':
  vector/kt: For shares. Krichevsky and Trofimov's bets, as if each row were a category.
  vector/up: For shares. The universal portfolio over all the coordinates, which has O(t^(d−1)) terms. On categories it is KT.
'Ryu and Bhatt, "On confidence sequences for bounded random processes via universal gambling strategies"':
  up: The universal portfolio, which mixes every constant bet over a Beta(A,B) prior, by the paper's recursion.
  fast-up: UP's intervals, as csbench computes them at a constant cost a step.
  hr: The horse race, which bets as if the data were coin flips. On such data it is UP.
  hr-outer: A closed-form outer bound on the horse race.
  cb: Coin betting on y − m, the paper's naive baseline.
  lbup: A lower bound on UP's wealth, under a uniform prior, from 2N moments.
  hybrid: UP for the first steps, and then LBUP(N).
'Orabona and Jun, "Tight concentrations and confidence sequences from the regret of universal portfolio"':
  precise-co96: The best constant bet in hindsight, less UP's regret.
  precise-a-co96: The best constant bet in hindsight, less UP's regret, bounded from the mean and variance alone, or at order N from 2N moments as Ryu and Bhatt suggest.
  precise-r70: The best constant bet in hindsight, under Robbins's iterated-logarithm prior.
'Waudby-Smith and Ramdas, "Estimating means of bounded random variables by betting"':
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
'Howard, Ramdas, McAuliffe and Sekhon (2021), "Time-uniform, nonparametric, nonasymptotic confidence sequences"':
  conjmix-eb: The conjugate-mixture empirical Bernstein bound, which also covers a mean that drifts unless it is nested.
  normal-hoeffding: For a drifting mean. A normal mixture that uses the range alone, and is tightest near step T.
  stitched-eb: For a drifting mean. An empirical Bernstein bound, stitched over epochs of the variance.
'Mineiro (2022), "A lower confidence sequence for the changing mean of non-negative right heavy-tailed observations with bounded mean"':
  mineiro: For a drifting mean. A discrete mixture of empirical Bernstein bets, as in Vowpal Wabbit.
'Howard and Ramdas (2022), "Sequential estimation of quantiles with applications to A/B testing and best-arm identification"':
  quantile/beta-binomial: A Beta mixture on the count below the quantile, which is tightest near step T.
  quantile/beta-binomial-now: Beta-binomial, not intersected over the steps, and widened by csbench where rows come in bursts. The default for a quantile.
  quantile/lil: One band about the whole distribution function, so for all quantiles at once.
  quantile/double-stitching: For all quantiles at once, and narrower in the tails.
'Ryu, Kwon, Koppe and Jun (2025), "Improved offline contextual bandits with second-order bounds: betting and freezing"':
  policy/up: The universal portfolio on the weighted rewards, which have no top.
'Waudby-Smith, Wu, Ramdas, Karampatziakis and Mineiro (2022), "Anytime-valid off-policy inference for contextual bandits"':
  policy/iw: Plug-in bets on the weighted rewards, with no model of the reward.
'Karampatziakis, Mineiro and Ramdas (2021), "Off-policy confidence sequences"':
  policy/mope-scalar: One bet on the weighted reward, with a quadratic lower bound on its wealth.
  policy/mope-vector: Bets on the weighted reward and on the weight, whose greatest value it must know.
'Waudby-Smith, Arbour, Sinha, Kennedy and Ramdas, "Time-uniform central limit theory and asymptotic confidence sequences"':
  asymptotic: A normal mixture with the sample variance, valid only in the limit.
'Voráček and Orabona (2025), "STaR-Bets: sequential target-recalculating bets for tighter confidence intervals"':
  star: For a plan. Bets for the wealth that it still lacks in the steps that are left. star:randomised adds its last, random bet.
'Martinez-Taboada and Ramdas (2026), "Gaussian-efficient testing by betting on the mean of bounded data"':
  ge: For a plan. Bets as the normal test would be hedged.
'Hoeffding, "Probability inequalities for sums of bounded random variables"':
  hoeffding: For a plan of N. The sample mean ± √(log(2/δ)/(2N)).
'Maurer and Pontil (2009), "Empirical Bernstein bounds and sample variance penalization"':
  maurer-pontil: For a plan. The empirical Bernstein interval.
'Gaffke, "Three test statistics for a nonparametric one-sided hypothesis on the mean of a nonnegative variable"':
  gaffke: For a plan, and independent data. A quantile of the mean of the data and one extreme, under flat Dirichlet weights.
the central limit theorem:
  clt: The fixed-sample normal interval, read at every step, as a warning.
