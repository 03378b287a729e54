"""Puts the jar in the wheel. MADELUNG_JAR names a finished one; else Maven builds it."""

import os
import shutil
import subprocess
import tempfile
import zipfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

MAVEN_VERSION = "3.9.9"


class JarHook(BuildHookInterface[Any]):
    def dependencies(self) -> list[str]:
        return [] if os.environ.get("MADELUNG_JAR") or shutil.which("mvn") else ["jgo>=2.1,<3"]

    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        jar = os.environ.get("MADELUNG_JAR") or build_jar(Path(self.root))
        build_data["force_include"][os.path.abspath(jar)] = "madelung/madelung.jar"


def build_jar(root: Path) -> Path:
    words = ["-B", "-q", "-Dquick", "-Dmaven.test.skip=true", "-Dmdep.skip=true", "package"]
    with tempfile.TemporaryDirectory() as scratch:
        maven = shutil.which("mvn") or fetch_maven(Path(scratch))
        subprocess.run([maven, *words], cwd=root, check=True)
    return root / "target" / "madelung.jar"


def fetch_maven(folder: Path) -> Path:
    """Maven is itself an artifact, beside the libraries that the build will fetch."""
    from jgo.maven import MavenContext

    release = MavenContext().project("org.apache.maven", "apache-maven").at_version(MAVEN_VERSION)
    with zipfile.ZipFile(release.artifact("bin", "zip").resolve()) as archive:
        archive.extractall(folder)
    script = "mvn.cmd" if os.name == "nt" else "mvn"
    maven = folder / f"apache-maven-{MAVEN_VERSION}" / "bin" / script
    maven.chmod(0o755)
    return maven
