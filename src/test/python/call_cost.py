"""What a warm call from Python costs beyond the engine's own work: python call_cost.py DATA_FOLDER [ROUNDS]

The engine has one thread, so its time is not hidden on another core. Every figure is a median over the later half of
the rounds, and every HRTF that is scored is new to the engine.
"""

import statistics
import sys
import time
import warnings
from collections import defaultdict
from functools import partial
from pathlib import Path

import h5py
import numpy as np
import pandas as pd

import earshot_hearing as earshot

data = Path(sys.argv[1], "data/sonicom")
rounds = int(sys.argv[2]) if len(sys.argv) > 2 else 30
own = next(data.glob("hrtf/P0043_*"))
trials = pd.read_csv(data / "trials.csv").query("participant == 'P0043'")
with h5py.File(next(data.glob("hrtf/P0006_*"))) as file:
    responses, directions = file["Data.IR"][:], file["SourcePosition"][:]
random = np.random.default_rng(1)


def new_hrtf():
    return earshot.Hrtf(responses * random.normal(1, 0.01, responses.shape), directions, 44100)


def calls():
    yield "metrics", partial(earshot.metrics, trials)
    yield "fit", partial(earshot.fit, trials, hrtf=own)
    yield "lap-task2", partial(earshot.evaluate, own, new_hrtf(), preset="lap-task2")
    for targets in ("paper", "measured"):
        listener = {"targets": targets, "repetitions": 100, "sigma_spectral": 4}
        yield f"simulate {targets}", partial(earshot.simulate, own, stimulus=new_hrtf(), summary=True, **listener)
        yield f"evaluate {targets}", partial(earshot.evaluate, own, new_hrtf(), **listener)


warnings.simplefilter("ignore")
earshot.start(threads=1)
whole, engine, added = defaultdict(list), defaultdict(list), defaultdict(list)
for _ in range(rounds):
    for name, call in calls():
        began = time.perf_counter()
        result = call()
        whole[name].append(time.perf_counter() - began)
        engine[name].append(result._run.status["seconds"])
        added[name].append(whole[name][-1] - engine[name][-1])


def milliseconds(times):
    return 1000 * statistics.median(times[rounds // 2 :])


print("call,whole_ms,engine_ms,added_ms")
for name in whole:
    print(name, *(f"{milliseconds(times[name]):.1f}" for times in (whole, engine, added)), sep=",")
for targets in ("paper", "measured"):
    ratio = milliseconds(whole[f"evaluate {targets}"]) / milliseconds(engine[f"simulate {targets}"])
    print(f"With the {targets} targets, a whole score takes {ratio:.2f} times the engine's cues and simulation.")
