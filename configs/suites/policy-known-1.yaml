# The logs that methods are scored on when they are told the greatest weight. It is frozen, and written as mean-1 is.
version: policy-known-1
seed: 1
tuning-seed: 2
each-family: 20

# An action is its share under the logging policy, its share under the new one, and its rewards.
families:
  few actions, yes or no:
    - "bandit:<1..10>,<1..10>,bernoulli:<0.05..0.95>+<1..10>,<1..10>,bernoulli:<0.05..0.95>"
    - "bandit:<1..10>,<0.1..10>,bernoulli:<0.05..0.95>+<1..10>,<0.1..10>,bernoulli:<0.05..0.95>+<1..10>,<0.1..10>,bernoulli:<0.05..0.95>+<1..10>,<0.1..10>,bernoulli:<0.05..0.95>"
  few actions, smooth:
    - "bandit:<1..10>,<1..10>,beta:<0.5..20>,<0.5..20>+<1..10>,<1..10>,beta:<0.5..20>,<0.5..20>"
    - "bandit:<1..10>,<0.1..10>,beta:<0.5..20>,<0.5..20>+<1..10>,<0.1..10>,beta:<0.5..20>,<0.5..20>+<1..10>,<0.1..10>,beta:<0.5..20>,<0.5..20>"
  rare clicks: "bandit:<1..10>,<0.1..10>,bernoulli:<0.002..0.05>+<1..10>,<0.1..10>,bernoulli:<0.002..0.05>"
  one fixed action:
    - "bandit:1,1,bernoulli:<0.05..0.95>+<1..20>,0,bernoulli:<0.05..0.95>"
    - "bandit:1,1,beta:<0.5..20>,<0.5..20>+<1..20>,0,beta:<0.5..20>,<0.5..20>"
  rare large weights:
    - "bandit:1,1,bernoulli:<0.05..0.95>+<0.001..0.02>,<0.1..2>,bernoulli:<0.05..0.95>"
    - "bandit:1,1,beta:<0.5..20>,<0.5..20>+<0.001..0.02>,<0.1..2>,beta:<0.5..20>,<0.5..20>"
