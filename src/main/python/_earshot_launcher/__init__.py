"""Starts the Earshot that the wheel carries. It is a package apart so that the command need not import pandas."""

import os
import signal
import subprocess
import sys
from pathlib import Path

HOME = Path(__file__).parent / "home"


def command(*arguments: str) -> tuple[list[str], dict[str, str]]:
    """The words and the environment that run `earshot` with these arguments."""
    environment = dict(os.environ)
    if sys.platform == "win32":
        # Not earshot.cmd, since cmd.exe would take & and % in an argument for its own.
        names = ["java"] if arguments[:1] in (("serve",), ("worker",)) else ["java", "brief"]
        tuning = [f"@{HOME / name}.options" for name in names]
        own = os.environ.get("EARSHOT_OPTS", "").split()
        java = [str(HOME / "runtime/bin/java.exe"), "-Xlog:disable", *tuning, *own]
        return [*java, "-jar", str(HOME / "earshot.jar"), *arguments], environment
    environment["JAVA_HOME"] = str(HOME / "runtime")
    environment["PATH"] = os.pathsep.join(filter(None, [os.environ.get("PATH"), os.defpath]))
    # pip would not remove a class archive that the launcher left in here.
    environment["EARSHOT_READ_ONLY"] = "true"
    return ["/bin/sh", str(HOME / "earshot"), *arguments], environment


def main() -> int:
    """The `earshot` command."""
    words, environment = command(*sys.argv[1:])
    if sys.platform == "win32":
        with subprocess.Popen(words, env=environment) as java:
            # Java gets Ctrl-C too, and decides when to end.
            signal.signal(signal.SIGINT, signal.SIG_IGN)
            return java.wait()
    os.execve(words[0], words, environment)
