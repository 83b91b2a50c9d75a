"""Runs Earshot's commands on a server, and reads their tables into pandas. Copy this file beside your script."""

import io
import json
import os
import time
import urllib.error
import urllib.parse
import urllib.request
import warnings
from pathlib import Path

import pandas as pd

DEFAULT_URL = "http://127.0.0.1:7440"


class EarshotError(Exception):
    """The server refused a request or could not be reached, or a run gave no result."""


class Earshot:
    """A server that `earshot serve` started. Its token, if it has one, is taken from EARSHOT_TOKEN."""

    def __init__(self, url: str = DEFAULT_URL):
        self.url = url.rstrip("/")

    def upload(self, path: str | Path, name: str | None = None) -> str:
        """Stores a file, and returns the id that stands for it in a run."""
        path = Path(path)
        query = urllib.parse.urlencode({"name": name or path.name})
        return json.loads(self._call("POST", f"files?{query}", path.read_bytes()))["id"]

    def run(self, kind: str, **options) -> str:
        """Runs a command to its end, and returns the run's id. Options are its flags, with underscores."""
        run = json.loads(self._call("POST", "runs", json.dumps({"kind": kind, **options}).encode()))
        while run["state"] in ("queued", "running", "paused"):
            time.sleep(0.1)
            run = json.loads(self._call("GET", f"runs/{run['id']}"))
        if run["state"] != "done":
            raise EarshotError(run["error"] or f"the run was {run['state']}")
        for message in run["warnings"] + run["failures"]:
            warnings.warn(message, stacklevel=2)
        return run["id"]

    def table(self, run: str, name: str | None = None) -> pd.DataFrame:
        """A finished run's main table, or the one of that name."""
        route = f"tables/{name}" if name else "results"
        csv = self._call("GET", f"runs/{run}/{route}?format=csv")
        # Left to itself, pandas would read participant 007 as 7, and participant NA as missing.
        return pd.read_csv(io.BytesIO(csv), dtype={"participant": str}, keep_default_na=False, na_values=[""])

    def delete_run(self, run: str) -> None:
        self._call("DELETE", f"runs/{run}")

    def delete_file(self, file: str) -> None:
        self._call("DELETE", f"files/{file}")

    def _call(self, method: str, route: str, body: bytes | None = None) -> bytes:
        request = urllib.request.Request(f"{self.url}/api/{route}", data=body, method=method)
        if token := os.environ.get("EARSHOT_TOKEN"):
            request.add_header("Authorization", f"Bearer {token}")
        try:
            with urllib.request.urlopen(request) as answer:
                return answer.read()
        except urllib.error.HTTPError as refusal:
            is_problem = refusal.headers.get_content_type() == "application/problem+json"
            raise EarshotError(json.load(refusal)["detail"] if is_problem else str(refusal)) from None
        except urllib.error.URLError as fault:
            raise EarshotError(f"cannot reach {self.url} ({fault.reason}); is `earshot serve` running?") from None
