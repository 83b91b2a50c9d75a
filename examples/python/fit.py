"""Fits each listener on a server, and reads the results into pandas.

python3 fit.py trials.csv hrtfs/*.sofa
"""

import argparse
import sys

import pandas as pd
from earshot_client import DEFAULT_URL, Earshot, EarshotError


def fit(server: Earshot, trials: str, hrtfs: list[str]) -> pd.DataFrame:
    run = server.run("fit", trials=server.upload(trials), hrtf=[server.upload(hrtf) for hrtf in hrtfs])
    return server.table(run)


def main() -> None:
    parser = argparse.ArgumentParser(description="Fits each listener on an Earshot server.")
    parser.add_argument("trials")
    parser.add_argument("hrtf", nargs="+", help="SOFA files, with each participant's id in a name")
    parser.add_argument("--server", default=DEFAULT_URL)
    args = parser.parse_args()

    fits = fit(Earshot(args.server), args.trials, args.hrtf)
    columns = ["participant", "sigma_spectral", "sigma_prior", "sigma_motor", "nll", "status"]
    print(fits[columns].to_string(index=False))


if __name__ == "__main__":
    try:
        main()
    except (EarshotError, OSError) as problem:
        sys.exit(f"error: {problem}")
