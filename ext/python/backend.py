"""A PEP 517 build backend: it runs make and zips the result into a wheel.

`python3 backend.py FOLDER` builds the wheel without pip.
"""

from __future__ import annotations

import base64
import hashlib
import os
import re
import subprocess
import sys
import sysconfig
import tempfile
import zipfile
from pathlib import Path

PACKAGE = Path(__file__).resolve().parent / "sqlite_sima"
ROOT = PACKAGE.parents[2]


class UnsupportedOperation(Exception):
    """Tells a frontend to build the wheel straight from this tree."""


def read_version() -> str:
    header = (ROOT / "core" / "sima.h").read_text(encoding="utf-8")
    return str(re.findall(r'#define SIMA_VERSION "(.*)"', header)[0])


def build_extension() -> tuple[str, bytes]:
    """Return the extension's file name and content."""
    with tempfile.TemporaryDirectory() as build:
        jobs = f"-j{os.cpu_count() or 1}"
        command = ["make", "-s", jobs, "-C", str(ROOT), f"BUILD={build}"]
        subprocess.run(
            command, check=True, env={**os.environ, "MAKEFLAGS": ""}
        )
        (library,) = Path(build).glob("sima.*")
        return library.name, library.read_bytes()


def record_line(name: str, content: bytes) -> str:
    digest = base64.urlsafe_b64encode(hashlib.sha256(content).digest())
    return f"{name},sha256={digest.decode().rstrip('=')},{len(content)}\n"


def build_wheel(
    wheel_directory: str,
    config_settings: object = None,
    metadata_directory: str | None = None,
) -> str:
    version = read_version()
    tag = "py3-none-" + re.sub(r"[-.]", "_", sysconfig.get_platform())
    info = f"sqlite_sima-{version}.dist-info"
    library_name, library = build_extension()
    files = {
        f"sqlite_sima/{name}": (PACKAGE / name).read_bytes()
        for name in ("__init__.py", "py.typed")
    }
    files[f"sqlite_sima/{library_name}"] = library
    files[f"{info}/METADATA"] = (
        "Metadata-Version: 2.1\nName: sqlite-sima\n"
        f"Version: {version}\nRequires-Python: >=3.8\n"
        "Summary: Cover arrays from strings, and back, in SQLite\n"
    ).encode()
    files[f"{info}/WHEEL"] = (
        "Wheel-Version: 1.0\nGenerator: sqlite-sima\n"
        f"Root-Is-Purelib: false\nTag: {tag}\n"
    ).encode()
    record = "".join(record_line(*file) for file in files.items())
    files[f"{info}/RECORD"] = f"{record}{info}/RECORD,,\n".encode()

    wheel = Path(wheel_directory, f"sqlite_sima-{version}-{tag}.whl")
    wheel.parent.mkdir(parents=True, exist_ok=True)
    with zipfile.ZipFile(wheel, "w") as archive:
        for name, content in files.items():
            entry = zipfile.ZipInfo(name)
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return wheel.name


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    raise UnsupportedOperation("the source archive comes from `make dist`")


if __name__ == "__main__":
    print(Path(sys.argv[1], build_wheel(sys.argv[1])))
