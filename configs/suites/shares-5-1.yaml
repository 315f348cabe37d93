# The streams of five shares that regions are scored on. It is frozen, and written as mean-1 is.
version: shares-5-1
seed: 1
tuning-seed: 2
each-family: 9

# Small shapes give rows that are nearly categories, and large ones rows that hardly vary.
families:
  nearly categories: "dirichlet:<0.05..0.5>,<0.05..0.5>,<0.05..0.5>,<0.05..0.5>,<0.05..0.5>"
  spread out: "dirichlet:<0.5..5>,<0.5..5>,<0.5..5>,<0.5..5>,<0.5..5>"
  steady: "dirichlet:<5..100>,<5..100>,<5..100>,<5..100>,<5..100>"
