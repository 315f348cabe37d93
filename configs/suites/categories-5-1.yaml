# The streams of five categories that regions are scored on. It is frozen, and written as mean-1 is.
version: categories-5-1
seed: 1
tuning-seed: 2
each-family: 9

# The numbers are odds.
families:
  close contests: "categorical:<1..2>:<1..2>:<1..2>:<1..2>:<1..2>"
  one leader: "categorical:<10..100>:<1..10>:<1..10>:<1..10>:<1..10>"
  two leaders and rare others: "categorical:<30..100>:<30..100>:<0.2..5>:<0.2..5>:<0.2..5>"
