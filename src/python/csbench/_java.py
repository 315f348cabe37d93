"""Finds Java, and the jar."""

from __future__ import annotations

import os
import shlex
import shutil
from pathlib import Path

JAR = str(Path(__file__).with_name("csbench.jar"))
NEEDS_JAVA = "csbench needs Java 17 or newer"


def java() -> list[str]:
    """The command that starts Java, with the options in CSBENCH_OPTS."""
    home = os.environ.get("JAVA_HOME")
    found = shutil.which("java", path=os.path.join(home, "bin") if home else None)
    if found is None:
        place = f"in JAVA_HOME ({home})" if home else "on the PATH"
        raise RuntimeError(f"{NEEDS_JAVA}, and found none {place}; install it, or point JAVA_HOME at it")
    return [found, *shlex.split(os.environ.get("CSBENCH_OPTS", ""))]
