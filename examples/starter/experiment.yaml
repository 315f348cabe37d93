# yaml-language-server: $schema=experiment.schema.json
# Sets the method "mine" against the best rivals. The run writes a ranking, a LaTeX table and figures.

name: mine            # results go to results/mine/
delta: 0.05
horizon: 10000
seeds: "0..19"

# Balanced, skewed, rare and of low variance. Every method sees the same stream for a seed.
distributions: ["bernoulli:0.5", "beta:1,3", "bernoulli:0.01", "beta:10,30"]

methods: [mine, fast-up, ladder, halley, "agrapa:0.9", "lbow:0.9", hedged]
baseline: fast-up     # widths are ranked as ratios to this method's
