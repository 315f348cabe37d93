# yaml-language-server: $schema=experiment.schema.json
# Run this file with `csbench run FILE`; add --dry-run to see first how long it will take.

name: my-study        # results go to results/my-study/
kind: widths          # or coverage, stopping, wealth
delta: 0.05           # a list sweeps over it: [0.01, 0.05]
horizon: 1000         # the steps of each stream
seeds: "0..4"         # or a list: [0, 1, 2]

# Every method sees the same stream for a seed. Quote any name that holds a comma or a brace.
distributions: ["beta:1,3", "bernoulli:0.25"]

# `csbench methods` lists them. Braces sweep over an argument, and $all is every method.
methods: [fast-up, hr, "lbup:{1..3}"]

baseline: fast-up     # widths are also given relative to this method

# max-seconds: 1      # stop a slow method at the last power of ten that its declared cost allows
# population: 1000    # sample without replacement from this many items
# side: lower         # a one-sided bound
# plan: 1000          # tell the methods where the stream ends
# stop-width: 0.05    # for kind: stopping, with or instead of stop-excludes: 0.3
# claims:
#   - {says: LBUP(3) beats HR from step 100 on, methods: "lbup:3", than: hr, distributions: "beta:1,3", from: 100}
# figures:
#   - name: close-up
#     panels: [width, gap]          # of endpoints, width, gap, ratio, time, frontier, cdf, suite, sweep, plans
#     width: column                 # or page, or inches
#     rows:
#       - {distributions: "beta:1,3", methods: [fast-up, "lbup:3"]}
