"""Scores HRTFs one after another against a measured one, as the validation step of a training loop would.

    python3 score.py measured.sofa epoch1.sofa epoch2.sofa

lsd, itd_difference and ild_difference are the official figures of task 2 in the LAP challenge. The model listener has
the same noise at every step, so a change in their errors comes from the HRTF.
"""

import argparse
import sys
from pathlib import Path

import pandas as pd
from earshot_client import DEFAULT_URL, Earshot, EarshotError

LISTENER = {"sigma_spectral": 4, "sigma_prior": 40, "sigma_motor": 10}
OFFICIAL = ["lsd", "itd_difference", "ild_difference", "passed"]
PREDICTED = ["delta_angular_error", "delta_angular_error_se", "delta_quadrant_error"]


def score(server: Earshot, measured: str, checkpoint: str) -> pd.DataFrame:
    """The challenge's scores, and how much worse the listener localises. `measured` is the id of an upload."""
    pair = {"original": measured, "processed": server.upload(checkpoint, name=f"checkpoints/{Path(checkpoint).name}")}
    official = server.run("evaluate", **pair, preset="lap-task2")
    predicted = server.run("evaluate", **pair, targets="paper", **LISTENER)
    row = server.table(official)[OFFICIAL].join(server.table(predicted)[PREDICTED])
    # Thousands of steps would otherwise fill the server's disk.
    server.delete_run(official)
    server.delete_run(predicted)
    server.delete_file(pair["processed"])
    return row.set_axis([checkpoint])


def main() -> None:
    parser = argparse.ArgumentParser(description="Scores HRTFs against a measured one on an Earshot server.")
    parser.add_argument("measured")
    parser.add_argument("checkpoint", nargs="+")
    parser.add_argument("--server", default=DEFAULT_URL)
    args = parser.parse_args()

    server = Earshot(args.server)
    measured = server.upload(args.measured)
    # In a pipeline, each step would train for a while, write a SOFA file, and score that.
    scores = pd.concat([score(server, measured, path) for path in args.checkpoint])
    print(scores.to_string())
    print("best:", scores["delta_angular_error"].idxmin())


if __name__ == "__main__":
    try:
        main()
    except (EarshotError, OSError) as problem:
        sys.exit(f"error: {problem}")
