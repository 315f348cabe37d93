"""Measures the installed package. A million values go by turns to it and to a JVM that calls the library itself."""

import subprocess
import tempfile
import time
from pathlib import Path
from statistics import median
from typing import Callable

import csbench
from csbench._java import JAR, java

JAVA_ITSELF = """
class Itself {
    public static void main(String[] args) {
        var law = org.csbench.internal.problems.laws.Distributions.parse("beta:1,3", java.nio.file.Path.of(""));
        double[] x = java.util.stream.DoubleStream.generate(law.stream(0)).limit(1_000_000).toArray();
        new java.util.Scanner(System.in).forEachRemaining(method -> {
            long began = System.nanoTime();
            org.csbench.ConfidenceSequence.builder(method).intervals(x);
            System.out.println((System.nanoTime() - began) / 1e6);
        });
    }
}
"""


def milliseconds(call: Callable[..., object], *arguments: object) -> float:
    began = time.perf_counter()
    call(*arguments)
    return 1e3 * (time.perf_counter() - began)


print(f"the first call: {milliseconds(csbench.interval, [0.5] * 200):.0f} ms")
x = csbench.sample("beta:1,3", 1_000_000)
calls = [milliseconds(csbench.interval, x[200 * i : 200 * (i + 1)]) for i in range(2000)]
print(f"200 values: {median(calls[:200]):.2f} ms over the next 200 calls, then {median(calls[200:]):.2f} ms")
sequence = csbench.Sequence()
print(f"observe(y): {median(milliseconds(sequence.observe, y) for y in x[:2000]):.3f} ms")
with tempfile.TemporaryDirectory() as directory:
    source = Path(directory, "Itself.java")
    source.write_text(JAVA_ITSELF)
    command = [*java(), "-cp", JAR, str(source)]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as itself:
        for method in "fast-up", "ladder", "hedged", "prpl-hoeffding":
            pairs = []
            for _ in range(12):
                print(method, file=itself.stdin, flush=True)
                pairs.append((float(itself.stdout.readline()), milliseconds(csbench.interval, x, method)))
            alone, bridged = map(median, zip(*pairs[3:]))
            print(f"a million values, {method}: {bridged:.0f} ms, {bridged / alone:.2f} times Java's {alone:.0f} ms")
