# The streams that methods for a drifting mean are scored on. It is frozen, and written as mean-1 is.
version: drift-1
seed: 1
tuning-seed: 2
each-family: 15
prefix: "reseed:#,"

# Each way to drift meets yes-or-no noise and smooth noise. The last two families are the cases that favour a long memory.
families:
  change, yes or no:
    - "change:<0.02..0.5>,<0.3..0.95>,<100..5000>,bernoulli:0.5"
    - "change:<0.3..0.95>,<0.02..0.5>,<100..5000>,bernoulli:0.5"
  change, smooth:
    - "change:<0.05..0.5>,<0.3..0.95>,<100..5000>,beta:<1..50>,<1..50>"
    - "change:<0.3..0.95>,<0.05..0.5>,<100..5000>,beta:<1..50>,<1..50>"
  wave, yes or no: "wave:<0.02..0.5>,<0.3..0.95>,<100..10000>,bernoulli:0.5"
  wave, smooth: "wave:<0.05..0.5>,<0.3..0.95>,<100..10000>,beta:<1..50>,<1..50>"
  walk, yes or no: "walk:<0.1..0.9>,<0.0005..0.02>,bernoulli:0.5"
  walk, smooth: "walk:<0.1..0.9>,<0.0005..0.02>,beta:<1..50>,<1..50>"
  rare events:
    - "change:<0.001..0.03>,<0.001..0.03>,<100..5000>,bernoulli:0.01"
    - "wave:<0.001..0.03>,<0.001..0.03>,<100..10000>,bernoulli:0.01"
  no drift: ["beta:<0.3..30>,<0.3..30>", "bernoulli:<0.05..0.5>", "lognormal:<0.7..2>,<20..2000>"]
