# The streams of three scores that regions are scored on. It is frozen, and written as mean-1 is.
version: cube-3-1
seed: 1
tuning-seed: 2
each-family: 9

# Each family has smooth scores, yes-or-no scores, and scores near 0.
families:
  independent:
    - "correlated:0,<0.05..0.8>,<0.2..0.8>,<0.2..0.8>,<0.2..0.8>"
    - "correlated:0,1,<0.1..0.9>,<0.1..0.9>,<0.1..0.9>"
    - "correlated:0,<0.05..0.8>,<0.01..0.2>,<0.01..0.2>,<0.01..0.2>"
  weakly correlated:
    - "correlated:-<0.1..0.45>,<0.05..0.8>,<0.2..0.8>,<0.2..0.8>,<0.2..0.8>"
    - "correlated:<0.1..0.6>,1,<0.1..0.9>,<0.1..0.9>,<0.1..0.9>"
    - "correlated:<0.1..0.6>,<0.05..0.8>,<0.01..0.2>,<0.01..0.2>,<0.01..0.2>"
  strongly correlated:
    - "correlated:<0.6..0.97>,<0.05..0.8>,<0.2..0.8>,<0.2..0.8>,<0.2..0.8>"
    - "correlated:<0.6..0.97>,1,<0.1..0.9>,<0.1..0.9>,<0.1..0.9>"
    - "correlated:<0.6..0.97>,<0.05..0.8>,<0.01..0.2>,<0.01..0.2>,<0.01..0.2>"
