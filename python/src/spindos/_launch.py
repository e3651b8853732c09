"""Finds Java, and says how to start it."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

from spindos._errors import SpindosError

_FILES = Path(__file__).with_name("_java")
_LEAST_VERSION = 17
_ADVICE = (
    f"install a Java runtime, {_LEAST_VERSION} or later, for example with 'conda install -c conda-forge openjdk' or"
    " 'apt install default-jre-headless', or set JAVA_HOME"
)


def find_java() -> str:
    if home := os.environ.get("JAVA_HOME"):
        java = shutil.which("java", path=Path(home, "bin"))
        if java is None:
            raise SpindosError(f"JAVA_HOME is {home}, which has no bin/java; {_ADVICE}")
        return java
    # A notebook's kernel may run in a conda environment that was never activated.
    java = shutil.which("java") or shutil.which("java", path=Path(sys.prefix, "bin"))
    if java is None:
        raise SpindosError(f"java was not found; {_ADVICE}")
    return java


def check_version(java: str) -> None:
    """Fails if this Java is too old. That takes a process of its own, so it waits until something has gone wrong."""
    try:
        report = subprocess.run([java, "-version"], capture_output=True, text=True, errors="replace").stderr
    except OSError as error:
        report = str(error)
    found = re.search(r'version "(?:1\.)?(\d+)', report)
    if found is None:
        raise SpindosError(f"{java} does not start: {report.strip()}; {_ADVICE}")
    if int(found[1]) < _LEAST_VERSION:
        raise SpindosError(f"{java} is Java {found[1]}; {_ADVICE}")


def command(java: str) -> list[str]:
    if not _FILES.is_dir():
        raise SpindosError("this copy of spindos has no jars; install it with pip, which builds them")
    return [
        java,
        f"@{_FILES / 'process.flags'}",
        f"@{_FILES / 'kernel.flags'}",
        # Between calls, the memory of a large run goes back to the system.
        "-XX:G1PeriodicGCInterval=30000",
        *os.environ.get("SPINDOS_JAVA_OPTS", "").split(),
        "-cp",
        str(_FILES / "*"),
        "org.spindos.cli.BridgeMain",
    ]


def environment(java: str) -> dict[str, str]:
    variables = dict(os.environ)
    # In the C locale, Java cannot open files whose names are not ASCII.
    if (variables.get("LC_ALL") or variables.get("LC_CTYPE") or variables.get("LANG") or "C") in ("C", "POSIX"):
        variables["LC_ALL"] = "C.UTF-8"
    # Some OpenCL drivers replace Java's signal handlers, unless libjsig chains them. LD_PRELOAD cannot quote a path.
    libraries = Path(java).resolve().parent.parent / "lib"
    if (libraries / "libjsig.so").exists():
        for name, first in ("LD_LIBRARY_PATH", str(libraries)), ("LD_PRELOAD", "libjsig.so"):
            variables[name] = os.pathsep.join(filter(None, [first, variables.get(name)]))
    return variables
