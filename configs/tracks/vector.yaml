name: vector
order: 10
title: Vector
about: A region for the mean of several numbers is scored by the side of a cube with its volume.
problem: vector
baseline: box
# KT and UP have no setting to tune, so nobody is tuned. The other scalars show what a region owes to Ladder.
field: [$all, "box:fast-up", "box:stakes", "box:halley", "facets:stakes", "facets:halley"]
cases:
  - {name: 3 categories, suite: categories-3-1}
  - {name: 5 categories, suite: categories-5-1}
  - {name: 3 shares, suite: shares-3-1}
  - {name: 5 shares, suite: shares-5-1}
  - {name: 3 scores, suite: cube-3-1}
  - {name: 5 scores, suite: cube-5-1}
divisions:
  - {horizon: 10_000, seeds: "0..1", gate-seconds: 1}
