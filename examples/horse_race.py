"""The horse race as an external method: csbench check mine --program "mine=python3 horse_race.py"."""

import sys
from math import lgamma, log


def log_beta(a: float, b: float) -> float:
    return lgamma(a) + lgamma(b) - lgamma(a + b)


for line in sys.stdin:
    request, *words = line.split()
    if request == "start":
        a, b = map(float, words[2:] or (0.5, 0.5))
        ones = zeros = 0.0
        answer = "wealth"
    elif request == "observe":
        ones += float(words[0])
        zeros += 1 - float(words[0])
        answer = "ok"
    else:
        m = float(words[0])
        answer = str(log_beta(ones + a, zeros + b) - log_beta(a, b) - ones * log(m) - zeros * log(1 - m))
    print(answer, flush=True)
