"""Scores HRTFs one after another against a measured one, as the validation step of a training loop would.

    python3 score.py measured.sofa epoch1.sofa epoch2.sofa

The server keeps the listener's template between steps, and every step has the same noise, so a change in the score comes
from the HRTF.
"""

import argparse
import sys
from pathlib import Path

import pandas as pd
from earshot_client import DEFAULT_URL, Earshot, EarshotError

LISTENER = {"sigma_spectral": 4, "sigma_prior": 40, "sigma_motor": 10}


def score(server: Earshot, measured: str, checkpoint: str) -> pd.Series:
    """How much worse the listener localises through a checkpoint. `measured` is the id of an upload."""
    predicted = server.upload(checkpoint, name=f"checkpoints/{Path(checkpoint).name}")
    run = server.run("evaluate", original=measured, processed=predicted, targets="paper", **LISTENER)
    row = server.table(run).iloc[0]
    # Thousands of steps would otherwise fill the server's disk.
    server.delete_run(run)
    server.delete_file(predicted)
    return row


def main() -> None:
    parser = argparse.ArgumentParser(description="Scores HRTFs against a measured one on an Earshot server.")
    parser.add_argument("measured")
    parser.add_argument("checkpoint", nargs="+")
    parser.add_argument("--server", default=DEFAULT_URL)
    args = parser.parse_args()

    server = Earshot(args.server)
    measured = server.upload(args.measured)
    # In a pipeline, each step would train for a while, write a SOFA file, and score that.
    scores = pd.DataFrame([score(server, measured, path) for path in args.checkpoint], index=args.checkpoint)
    print(scores[["delta_angular_error", "delta_angular_error_se", "delta_quadrant_error", "lsd"]].to_string())
    print("best:", scores["delta_angular_error"].idxmin())


if __name__ == "__main__":
    try:
        main()
    except (EarshotError, OSError) as problem:
        sys.exit(f"error: {problem}")
