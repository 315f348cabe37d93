# The streams that methods for a quantile are scored on. It is frozen, and written as mean-1 is.
# A method that uses only ranks scores alike on every continuous distribution, so few are needed.
version: quantile-1
seed: 1
tuning-seed: 2
each-family: 16
prefix: "reseed:#,"

# An interval that lies within one tie has a probability of 0, so the ties here are below the median.
families:
  Betas: "beta:<0.3..30>,<0.3..30>"
  heavy tails: ["pareto:<1.1..3>,<20..2000>", "lognormal:<0.7..2>,<20..2000>"]
  two humps: "mixture:<1..10>*beta:<2..5>,<20..100>+<1..10>*beta:<20..100>,<2..5>"
  tied at 0: "zero-inflated:<0.05..0.4>,beta:<0.5..3>,<1..10>"
