# What `csbench reproduce` runs, from experiments/, and the head of the page that it writes.
title: The paper's claims, checked
about: |
  The paper is Ryu and Bhatt, On Confidence Sequences for Bounded Random Processes via Universal Gambling Strategies. Every experiment has δ = 0.05, and seeds 0 to 4 are the paper's own streams. The last three go beyond the paper.
  UP has a Beta(1/2,1/2) prior and LBUP a uniform one, which is why a lower bound can give the narrower interval. The paper's plot hides this by flooring the difference at 1e-7.
  The paper timed Python. This implementation solves for an endpoint only when that moves, which is ever more seldom, so its time can grow much more slowly than t. On binary data UP's recursion has one term, so times are judged on the Betas.
experiments: [figure1, figure2, figure3, lbup-orders, long-run, width-cost]
