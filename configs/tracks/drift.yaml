name: drift
order: 7
title: Drift
about: The mean moves, and the interval must hold the average of the means so far.
problem: mean
needs: drift
baseline: conjmix-eb
suite: drift-1
field: $all
candidates:
  - [conjmix-eb, "conjmix-eb:{0.03,0.1,0.3,3,10}"]
  - [normal-hoeffding, "normal-hoeffding:{10,30,100,300,3000}"]
  - [drift-ladder, "drift-ladder:{0,1,2,4,8}"]
divisions:
  - {horizon: 10_000, seeds: "0..7", gate-seconds: 6}
