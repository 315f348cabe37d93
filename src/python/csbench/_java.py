"""Finds Java, and keeps the process that answers calls. Caller.java describes the messages."""

from __future__ import annotations

import atexit
import collections
import contextlib
import io
import os
import re
import shlex
import shutil
import struct
import subprocess
import tempfile
import threading
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Callable, NamedTuple, cast

import numpy as np
from numpy.typing import NDArray

Doubles = NDArray[np.float64]

JAR = str(Path(__file__).with_name("csbench.jar"))
NEEDS_JAVA = "csbench needs Java 17 or newer"

# Java's own logs would otherwise land among the answers.
QUIET = ["-Xlog:all=off:stdout", "-Xlog:all=warning:stderr", "-XX:+DisplayVMOutputToStderr"]
READY = b"csbench is ready\n"
LAST_WORDS = 2000


class Message(NamedTuple):
    words: Sequence[str] = ()
    arrays: Sequence[Doubles] = ()


def java() -> list[str]:
    """The command that starts Java, with the options in CSBENCH_OPTS."""
    home = os.environ.get("JAVA_HOME")
    found = shutil.which("java", path=os.path.join(home, "bin") if home else None)
    if found is None:
        place = f"in JAVA_HOME ({home})" if home else "on the PATH"
        raise RuntimeError(f"{NEEDS_JAVA}, and found none {place}; install it, or point JAVA_HOME at it")
    return [found, *shlex.split(os.environ.get("CSBENCH_OPTS", ""))]


def refusal(message: str) -> ValueError:
    """With the way to overrule a check as Python spells it."""
    return ValueError(re.sub(r"--trust (\w+)", r'trust="\1"', message))


def request(name: str, *arrays: Doubles, **settings: object) -> Message:
    """A setting of None is left out, and a list repeats its key."""
    words = [name]
    for key, value in settings.items():
        for each in value if isinstance(value, (list, tuple)) else [] if value is None else [value]:
            words += key, str(each)
    return Message(words, arrays)


class Process:
    """One Java process, used by one thread at a time. An exchange that is cut short ends it."""

    def __init__(self) -> None:
        self.dropped: collections.deque[int] = collections.deque()
        """The ids of its sequences that Python no longer holds."""
        self._command = [*java(), *QUIET, "-cp", JAR, "org.csbench.internal.cli.python.Server", str(os.getpid())]
        self._said = tempfile.TemporaryFile(buffering=0)  # noqa: SIM115 - it lives as long as the process
        # A group of its own keeps a terminal's Ctrl-C from it.
        self._process = subprocess.Popen(
            self._command,
            bufsize=0,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=self._said,
            start_new_session=True,
            creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
        )
        self._questions = cast(io.FileIO, self._process.stdin)
        self._answers = io.BufferedReader(cast(io.FileIO, self._process.stdout))
        _running.add(self)
        with self._exchange():
            while (line := self._answers.readline()) != READY:
                if not line:
                    raise EOFError
                self._said.write(line)

    def is_alive(self) -> bool:
        return self._process.poll() is None

    def call(
        self,
        message: Message,
        answer: Callable[[Message], Message] = lambda question: Message(),
        note: Callable[[str], object] = len,
    ) -> Message:
        """Makes a call, and meanwhile answers Java's questions and hands over its notes."""
        raised: Exception | None = None
        with self._exchange():
            self._send(message)
            while True:
                (kind, *words), arrays = self._receive()
                if kind == "note":
                    note(words[0])
                elif kind != "ask":
                    break
                else:
                    # An empty answer has Java give the call up, so that the process is fit for the next.
                    reply = Message()
                    try:
                        reply = reply if raised is not None else answer(Message(words, arrays))
                    except Exception as failure:
                        raised = failure
                    self._send(reply)
        if raised is not None:
            raise raised
        if kind != "done":
            raise refusal(words[0]) if kind == "refused" else RuntimeError(words[0])
        return Message(words, arrays)

    @contextlib.contextmanager
    def _exchange(self) -> Iterator[None]:
        try:
            yield
        except BaseException as failure:
            try:
                if isinstance(failure, (EOFError, BrokenPipeError)):
                    raise RuntimeError(self._explain_end()) from None
                raise
            finally:
                self.close()

    def _explain_end(self) -> str:
        status = self._process.wait()
        self._said.seek(0)
        said = self._said.read().decode(errors="replace").strip()
        if "UnsupportedClassVersionError" in said or QUIET[0] in said:
            return f"{NEEDS_JAVA}, but {self._command[0]} is older; point JAVA_HOME at a newer one"
        end = f"was killed by signal {-status}" if status < 0 else f"ended with status {status}"
        return f"csbench's Java process {end}, and the next call starts a new one" + (said and f": {said[:LAST_WORDS]}")

    def _send(self, message: Message) -> None:
        words = [word.encode(errors="replace") for word in message.words]
        lengths = [len(words), len(message.arrays), *map(len, words), *(array.size for array in message.arrays)]
        head = b"".join([struct.pack(f">{len(lengths)}i", *lengths), *words])
        for part in memoryview(head), *(array.ravel().view(np.uint8).data for array in message.arrays):
            while len(part):
                part = part[self._questions.write(part) :]

    def _receive(self) -> Message:
        words, arrays = struct.unpack(">2i", self._read(8))
        lengths = struct.unpack(f">{words + arrays}i", self._read(4 * (words + arrays)))
        return Message(
            [self._read(length).tobytes().decode() for length in lengths[:words]],
            [np.frombuffer(self._read(8 * length), dtype="<f8") for length in lengths[words:]],
        )

    def _read(self, length: int) -> memoryview:
        data = np.empty(length, np.uint8).data  # Unlike a bytearray, it is not first filled with zeros.
        if self._answers.readinto(data) < length:
            raise EOFError
        return data

    def close(self) -> None:
        self._process.kill()
        self._process.wait()
        self.disown()

    def disown(self) -> None:
        """Lets go of it without a word, as the child of a fork must. Only unbuffered files are safe to close there."""
        self._process.returncode = self._process.returncode or 0
        for file in (self._questions, self._answers.raw, self._said):
            file.close()
        _running.discard(self)


_running: set[Process] = set()
_idle: list[Process] = []
_lock = threading.Lock()


@contextlib.contextmanager
def shared() -> Iterator[Process]:
    """The process, for a short call. Other threads wait their turn."""
    with _lock:
        while _idle and not _idle[0].is_alive():
            _idle.pop(0).close()
        if not _idle:
            _idle.append(Process())
        yield _idle[0]


@contextlib.contextmanager
def borrowed() -> Iterator[Process]:
    """The process, for a call that is long or runs the user's code. A call made meanwhile starts another."""
    with shared() as process:
        _idle.remove(process)
    try:
        yield process
    finally:
        _idle.append(process)


@atexit.register
def _close_all() -> None:
    for process in list(_running):
        process.close()


def _start_afresh() -> None:
    global _lock
    _lock = threading.Lock()
    _idle.clear()
    for process in list(_running):
        process.disown()


if os.name == "posix":
    os.register_at_fork(after_in_child=_start_afresh)
