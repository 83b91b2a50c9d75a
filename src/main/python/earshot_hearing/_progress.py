"""A line of progress on standard error, which terminals and notebooks both redraw."""

import sys
import time
from collections.abc import Mapping
from typing import Any

_CELLS = 24
_QUIET_SECONDS = 0.5


class ProgressBar:
    """It shows only for a run that takes a while, and leaves nothing behind."""

    def __init__(self, command: str, *, wanted: bool | None) -> None:
        watched = sys.stderr is not None and (sys.stderr.isatty() or "ipykernel" in sys.modules)
        self._wanted = watched if wanted is None else wanted
        self._command = command
        self._from = time.monotonic() + _QUIET_SECONDS
        self._line = ""

    def show(self, run: Mapping[str, Any]) -> None:
        if not self._wanted or time.monotonic() < self._from:
            return
        filled = int(run["progress"] * _CELLS)
        left = run["seconds_left"]
        remark = "paused" if run["state"] == "paused" else run.get("waiting") or run["stage"]
        words = [self._command, f"[{'#' * filled:-<{_CELLS}}]", f"{run['progress']:4.0%}", remark]
        if left is not None:
            words.append(f"{left // 60}:{left % 60:02} left")
        self._draw(" ".join(filter(None, words)))

    def clear(self) -> None:
        if self._line:
            self._draw("")
            print(end="\r", file=sys.stderr, flush=True)

    def _draw(self, line: str) -> None:
        if line != self._line:
            print("\r" + line.ljust(len(self._line)), end="", file=sys.stderr, flush=True)
            self._line = line
