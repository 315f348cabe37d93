# The streams that methods for one mean are scored on. It is frozen: any change needs a new version.
# <A..B> is drawn evenly on a log scale, to three digits. A family takes its forms in turn.
version: mean-1
seed: 1
tuning-seed: 2
each-family: 17

# The # is a number for each distribution, so that no two streams of one seed share their random numbers.
prefix: "reseed:#,"

families:
  rare events: "bernoulli:<0.0005..0.05>"
  Betas: "beta:<0.3..30>,<0.3..30>"
  ratings:
    - "atoms:0=<1..30>,0.25=<1..30>,0.5=<1..30>,0.75=<1..30>,1=<1..30>"
    - "atoms:0=<1..10>,0.25=<1..10>,0.5=<3..20>,0.75=<10..40>,1=<20..80>"
    - "atoms:0=<1..10>,1=<1..10>"
  zero-inflated: "zero-inflated:<0.5..0.98>,beta:<0.5..3>,<1..10>"
  heavy tails: ["pareto:<1.1..3>,<20..2000>", "lognormal:<0.7..2>,<20..2000>"]
  near 0: "beta:<0.5..5>,<20..500>"
  near 1: "beta:<20..500>,<0.5..5>"

# These are in every draw but the tuning's.
fixed:
  real histograms: [$wine-scores, $nba-forecasts]
