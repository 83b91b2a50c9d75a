#!/usr/bin/env python3
"""Runs a live experiment on an Earshot server, with nothing but the standard library.

    python3 experiment.py http://127.0.0.1:7440 P0001.sofa P0001 --trials 20 > trials.csv

Put your own sound and tracker in play_and_point.
"""

from __future__ import annotations

import argparse
import http.client
import json
import os
import random
import sys
import time
import urllib.error
import urllib.parse
import urllib.request
from pathlib import Path

PATIENCE = 120  # seconds without a server, enough to restart it


def play_and_point(azimuth: float, elevation: float) -> tuple[float, float]:
    """Plays a sound, and returns where the listener pointed. This stand-in points near the target."""
    return azimuth + random.gauss(0, 10), max(-90, min(90, elevation + random.gauss(0, 10)))


def call(method: str, url: str, body: bytes | None = None, repeatable: bool = True) -> bytes:
    """Waits while the experiment is preparing or paused, and while the server is away."""
    token = os.environ.get("EARSHOT_TOKEN")
    headers = {"Authorization": f"Bearer {token}"} if token else {}
    request = urllib.request.Request(url, body, headers, method=method)
    failures = 0
    while True:
        try:
            with urllib.request.urlopen(request, timeout=60) as answer:
                return answer.read()
        except urllib.error.HTTPError as refusal:
            if refusal.code != 503:
                sys.exit(f"error: {json.load(refusal)['detail']}")
            time.sleep(float(refusal.headers["Retry-After"]))
        except (OSError, http.client.HTTPException) as failure:
            failures += 1
            if not repeatable or failures > PATIENCE:
                sys.exit(f"error: no answer from {url}: {failure}")
            time.sleep(1)


def start(server: str, hrtf: Path, settings: dict[str, object]) -> str:
    """Uploads the HRTF, starts an experiment, and returns its address."""
    upload = f"{server}/api/files?name={urllib.parse.quote(hrtf.name)}"
    file = json.loads(call("POST", upload, hrtf.read_bytes(), repeatable=False))
    request = json.dumps({"hrtf": file["id"], **settings}).encode()
    started = json.loads(call("POST", f"{server}/api/experiments", request, repeatable=False))
    print(f"Watch it at {server}/#/experiments/{started['id']}", file=sys.stderr)
    return f"{server}/api/experiments/{started['id']}"


def run(experiment: str) -> None:
    while not (target := json.loads(call("GET", f"{experiment}/next")))["finished"]:
        began = time.monotonic()
        azimuth, elevation = play_and_point(target["azi_target"], target["ele_target"])
        seconds = round(time.monotonic() - began, 3)
        response = {"azi_response": azimuth, "ele_response": elevation, "reaction_time": seconds}
        call("PUT", f"{experiment}/trials/{target['trial']}", json.dumps(response).encode())


def main() -> None:
    parser = argparse.ArgumentParser(description="Runs a live experiment, and prints its trials.")
    parser.add_argument("server")
    parser.add_argument("hrtf", type=Path)
    parser.add_argument("participant")
    parser.add_argument("--design", choices=["fixed", "adaptive"], default="fixed")
    parser.add_argument("--trials", type=int, default=99)
    given = parser.parse_args()

    settings = {"participant": given.participant, "design": given.design, "trials": given.trials}
    experiment = start(given.server.rstrip("/"), given.hrtf, settings)
    run(experiment)
    for estimate in json.loads(call("GET", experiment))["estimates"]:
        print("{parameter}: {median:.1f} ({lower:.1f} to {upper:.1f})".format(**estimate), file=sys.stderr)
    sys.stdout.buffer.write(call("GET", f"{experiment}/trials?format=csv"))


if __name__ == "__main__":
    main()
