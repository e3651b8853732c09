"""Builds the jars with Maven, and puts them into the package."""

import os
import shutil
import subprocess
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class JarsHook(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        project = Path(self.root).parent
        target = Path(self.root, "src", "spindos", "_java")
        if Path(self.root, "PKG-INFO").exists():
            return  # A source distribution has no Java sources, and brings the jars.
        if not (project / "cli" / "pom.xml").exists():
            raise RuntimeError("building spindos needs the whole repository around the folder python")
        jars = build_jars(project)
        shutil.rmtree(target, ignore_errors=True)
        target.mkdir()
        for file in [*jars, project / "config" / "process.flags", project / "config" / "kernel.flags"]:
            shutil.copy(file, target)


def build_jars(project: Path) -> list[Path]:
    maven = shutil.which("mvn")
    if maven is None:
        raise RuntimeError("mvn was not found; building spindos needs Maven and a JDK, 17 or later")
    options = ["--batch-mode", "--quiet", "-Dquick", "-Dmaven.test.skip=true"]
    subprocess.run([maven, *options, "package", "-pl", "cli", "-am"], cwd=project, check=True)
    built = project / "cli" / "target"
    libraries = (built / "classpath.txt").read_text(encoding="utf-8").split(os.pathsep)
    newest = max(built.glob("spindos-cli-*[0-9].jar"), key=lambda jar: jar.stat().st_mtime)
    return [newest, *map(Path, libraries)]
