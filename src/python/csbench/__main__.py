"""The csbench command."""

import os
import subprocess
import sys

from csbench._java import JAR, java


def main() -> None:
    try:
        command = [*java(), "-jar", JAR, *sys.argv[1:]]
    except RuntimeError as missing:
        sys.exit(f"error: {missing}")
    # A function given with --python then finds the packages of this environment.
    os.environ.setdefault("CSBENCH_PYTHON", sys.executable)
    if os.name == "nt":
        sys.exit(subprocess.call(command))
    os.execv(command[0], command)


if __name__ == "__main__":
    main()
