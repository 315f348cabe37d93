"""Builds the wheel, as a PEP 517 backend. It needs no other package, so it works where only Maven can be reached."""

from __future__ import annotations

import base64
import hashlib
import io
import os
import subprocess
import sys
import tarfile
import zipfile
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parents[2]
POM = ElementTree.parse(ROOT / "pom.xml")
VERSION = POM.findtext("{*}version", "").replace("-SNAPSHOT", ".dev0")
STEM = f"csbench-{VERSION}"
METADATA = f"""\
Metadata-Version: 2.2
Name: csbench
Version: {VERSION}
Summary: {POM.findtext("{*}description")}
License: MIT
Requires-Python: >=3.9
Requires-Dist: numpy>=1.21
Requires-External: java (>=17)
"""


def build_wheel(wheel_directory: str, config_settings: object = None, metadata_directory: object = None) -> str:
    subprocess.run(["make", "build"], cwd=ROOT, check=True)
    return pack(Path(wheel_directory))


def pack(directory: Path) -> str:
    """Writes the wheel around the jar that is already built. Its entries carry no date, so it is reproducible."""
    info = f"{STEM}.dist-info"
    sources = sorted(path for path in (ROOT / "src/python/csbench").iterdir() if path.suffix in (".py", ".typed"))
    files = {f"csbench/{path.name}": path.read_bytes() for path in [*sources, ROOT / "target/csbench.jar"]}
    files[f"{info}/LICENSE"] = (ROOT / "LICENSE").read_bytes()
    files[f"{info}/METADATA"] = METADATA.encode()
    files[f"{info}/WHEEL"] = b"Wheel-Version: 1.0\nGenerator: csbench\nRoot-Is-Purelib: true\nTag: py3-none-any\n"
    files[f"{info}/entry_points.txt"] = b"[console_scripts]\ncsbench = csbench.__main__:main\n"
    record = [f"{name},sha256={digest(data)},{len(data)}\n" for name, data in files.items()]
    files[f"{info}/RECORD"] = "".join([*record, f"{info}/RECORD,,\n"]).encode()
    wheel = directory / f"{STEM}-py3-none-any.whl"
    draft = wheel.with_suffix(".draft")
    with zipfile.ZipFile(draft, "w") as archive:
        for name, data in files.items():
            entry = zipfile.ZipInfo(name)
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, data, zipfile.ZIP_DEFLATED)
    os.replace(draft, wheel)
    return wheel.name


def digest(data: bytes) -> str:
    return base64.urlsafe_b64encode(hashlib.sha256(data).digest()).rstrip(b"=").decode()


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    """The last commit."""
    sdist = Path(sdist_directory) / f"{STEM}.tar.gz"
    commit = subprocess.check_output(["git", "archive", f"--prefix={STEM}/", "HEAD"], cwd=ROOT)
    with tarfile.open(fileobj=io.BytesIO(commit)) as source, tarfile.open(sdist, "w:gz") as archive:
        for member in source:
            archive.addfile(member, source.extractfile(member) if member.isfile() else None)
        info = tarfile.TarInfo(f"{STEM}/PKG-INFO")
        info.size = len(METADATA.encode())
        archive.addfile(info, io.BytesIO(METADATA.encode()))
    return sdist.name


if __name__ == "__main__":
    print("wrote", Path(sys.argv[1]) / pack(Path(sys.argv[1])))
