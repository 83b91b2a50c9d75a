"""Builds the wheel around Earshot's release archive, which Maven makes unless EARSHOT_ARCHIVE names one."""

import os
import platform
import shutil
import subprocess
import tarfile
import tempfile
from pathlib import Path
from xml.etree import ElementTree

from setuptools import Distribution, setup
from setuptools.command.bdist_wheel import bdist_wheel
from setuptools.command.build_py import build_py
from setuptools.errors import SetupError

ROOT = Path(__file__).resolve().parents[3]
CARRIED = ("earshot", "earshot.jar", "java.options", "brief.options", "runtime", "LICENSE", "CITATION.cff", "licences")


def version() -> str:
    """Maven's, so that there is only one."""
    if not (ROOT / "pom.xml").is_file():
        raise SetupError("earshot-hearing is built within Earshot's whole repository, from src/main/python")
    return ElementTree.parse(ROOT / "pom.xml").findtext("{*}version", "")


def archive() -> Path:
    if ready := os.environ.get("EARSHOT_ARCHIVE"):
        return Path(ready)
    maven = shutil.which("mvn")
    if maven is None:
        raise SetupError("building earshot-hearing needs Maven and a JDK 17 or later; install them, or install a wheel")
    subprocess.run([maven, "-B", "-q", "-Dmaven.test.skip", "-Dmaven.javadoc.skip", "package"], cwd=ROOT, check=True)
    return ROOT / "target" / f"earshot-{version()}.tar.gz"


class BuildWithEarshot(build_py):
    def run(self) -> None:
        if self.editable_mode:
            raise SetupError("earshot-hearing carries a built Earshot, so install it without --editable")
        super().run()
        home = Path(self.build_lib, "_earshot_launcher", "home")
        with tarfile.open(archive()) as release:
            for member in release:
                parts = member.name.split("/")[1:]
                content = release.extractfile(member) if member.isfile() and parts[0] in CARRIED else None
                if content is not None:
                    file = home.joinpath(*parts)
                    file.parent.mkdir(parents=True, exist_ok=True)
                    file.write_bytes(content.read())
                    file.chmod(member.mode)


class WithRuntime(Distribution):
    def has_ext_modules(self) -> bool:
        """The runtime belongs to one platform."""
        return True


class WheelForAnyPython(bdist_wheel):
    def get_tag(self) -> tuple[str, str, str]:
        # A Python for two kinds of Mac would claim both, and the runtime is for this one alone.
        system = super().get_tag()[2]
        if system.endswith("universal2"):
            system = f"macosx_11_0_{platform.machine()}"
        return "py3", "none", system


# What setuptools leaves under src/main would make the launcher build the jar again.
with tempfile.TemporaryDirectory() as scratch:
    setup(
        version=version(),
        distclass=WithRuntime,
        cmdclass={"build_py": BuildWithEarshot, "bdist_wheel": WheelForAnyPython},
        options={"build": {"build_base": scratch}, "egg_info": {"egg_base": scratch}},
    )
