"""The one Java process, and what it survives."""

import multiprocessing
import os
import select
import signal
import subprocess
import sys
import threading
import unittest
from concurrent.futures import ThreadPoolExecutor
from unittest import mock

import csbench
import numpy as np
from csbench import _java

X = np.random.default_rng(0).uniform(size=100)
ENDLESS = 'csbench.interval([0.2, 0.7] * 500_000, "up")'


def java_id() -> int:
    with _java.shared() as process:
        return process._process.pid


def last_lower(x: object) -> float:
    return csbench.interval(x)[0][-1]


class Process(unittest.TestCase):
    def test_threads_and_failed_calls_share_it(self) -> None:
        before = java_id()
        streams = [X[:length] for length in range(20, 100)]
        with ThreadPoolExecutor(8) as threads:
            self.assertEqual(list(threads.map(last_lower, streams)), list(map(last_lower, streams)))
        self.assertRaises(ValueError, csbench.interval, X, "unknown")
        self.assertEqual(java_id(), before)

    def test_a_forked_child_has_its_own_and_inherits_a_sequence(self) -> None:
        sequence = csbench.Sequence()
        sequence.observe(X[:50])

        def carry_on() -> None:
            sequence.observe(X[50:])
            sys.exit(int(sequence.lower != last_lower(X)))

        child = multiprocessing.get_context("fork").Process(target=carry_on, daemon=True)
        with _java.shared() as busy:
            child.start()
        child.join(60)
        self.assertEqual(child.exitcode, 0)
        self.assertTrue(busy.is_alive())
        sequence.observe(X[50:])
        self.assertEqual(sequence.lower, last_lower(X))

    def test_a_sequence_outlives_an_interrupt_and_a_crash(self) -> None:
        sequence = csbench.Sequence()
        sequence.observe(X[:50])
        self.addCleanup(signal.signal, signal.SIGINT, signal.signal(signal.SIGINT, signal.default_int_handler))
        threading.Timer(0.3, signal.pthread_kill, [threading.get_ident(), signal.SIGINT]).start()
        self.assertRaises(KeyboardInterrupt, eval, ENDLESS, globals())
        threading.Timer(0.3, os.kill, [java_id(), signal.SIGKILL]).start()
        self.assertRaisesRegex(RuntimeError, "killed by signal 9, and the next call starts", eval, ENDLESS, globals())
        sequence.observe(X[50:])
        self.assertEqual(sequence.lower, last_lower(X))

    def test_it_ends_with_a_python_that_is_killed_while_it_is_busy(self) -> None:
        # Java inherits a pipe, which ends when it does.
        program = f"""
import functools, os, subprocess, threading, csbench
subprocess.Popen = functools.partial(subprocess.Popen, pass_fds=[os.dup(1)])
print("fast-up" in csbench.methods(), flush=True)
threading.Timer(0.3, os.kill, [os.getpid(), 9]).start()
{ENDLESS}"""
        # Java's own logs must not disturb the answers.
        environment = os.environ | {"CSBENCH_OPTS": "-verbose:class -XX:+PrintCommandLineFlags"}
        with subprocess.Popen([sys.executable, "-c", program], stdout=subprocess.PIPE, env=environment) as python:
            self.assertEqual(python.stdout.readline(), b"True\n")
            self.assertTrue(select.select([python.stdout], [], [], 60)[0])
            self.assertEqual(python.stdout.read(), b"")

    def test_a_java_that_cannot_start_is_explained(self) -> None:
        for variable, message in [
            ({"JAVA_HOME": "nowhere"}, r"needs Java 17 or newer, and found none in JAVA_HOME \(nowhere\)"),
            ({"CSBENCH_OPTS": "-Xnonsense"}, "ended with status 1.*-Xnonsense"),
        ]:
            with mock.patch.dict(os.environ, variable):
                self.assertRaisesRegex(RuntimeError, message, _java.Process)
