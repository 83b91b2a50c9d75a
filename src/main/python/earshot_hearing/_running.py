"""One call of a command: its arguments go out, its progress shows, and its table comes back."""

import contextlib
import json
import re
import time
from collections.abc import Mapping
from concurrent.futures import Future, ThreadPoolExecutor
from typing import Any

from . import _inputs, _session
from ._connection import Connection, Json, UnreachableError
from ._errors import EarshotError, EarshotWarning, FailureWarning, InputError, warn
from ._inputs import InMemory, OnDisk, Option
from ._progress import ProgressBar
from ._results import Result, Run

_SHORTEST_PAUSE = 0.005
_LONGEST_PAUSE = 0.2


def run(command: str, arguments: Mapping[str, Any]) -> Result:
    """Takes a command's function's own arguments, of which those that are None were not given."""
    given = {name: value for name, value in arguments.items() if value is not None}
    details, progress = given.pop("details", True), given.pop("progress", None)
    place = _session.connection()
    place.tidy()
    options = _options(place, command, given)
    try:
        key = _begin(place, place.request(command, details=details), options, given)
        status = _follow(place, key, ProgressBar(command, wanted=progress))
    except InputError as refusal:
        raise InputError(_reworded(str(refusal), options), refusal.option) from None
    finished = Run(place, key, status)
    for message in status["warnings"]:
        warn(_reworded(message, options), EarshotWarning)
    if status["state"] != "done":
        message = _reworded(status["error"] or f"the run was {status['state']}", options)
        raise InputError(message) if status["bad_input"] else EarshotError(message)
    for message in status["failures"]:
        warn(_reworded(message, options), FailureWarning)
    return finished.result(details=details)


def _options(place: Connection, command: str, given: Mapping[str, object]) -> dict[str, Option]:
    options = place.catalogue.get(command, {})
    lacking = [name for name in given if name not in options] if options else [command]
    if lacking:
        raise InputError(f"{place.url} runs another version of Earshot, which lacks {', '.join(lacking)}")
    return options


def _begin(place: Connection, request: Json, options: Mapping[str, Option], given: Mapping[str, object]) -> str:
    items = {name: _inputs.items(options[name], value) for name, value in given.items()}
    files: list[Json] = []
    try:
        for name, values in items.items():
            for item in values:
                found = _sent(place, options[name], item)
                request.setdefault(name, []).extend(found)
                files.extend(one for one in found if isinstance(one, dict))
        return _post(place, request)
    except BaseException:
        for file in files:
            if "id" in file:
                place.release(f"files/{file['id']}")
        place.tidy()
        raise


def _sent(place: Connection, option: Option, item: str | OnDisk | InMemory) -> list[str] | list[Json]:
    if isinstance(item, str):
        return [item]
    return place.offer(option, item) if isinstance(item, OnDisk) else [place.upload(item)]


def _post(place: Connection, request: Json) -> str:
    """From another thread, so that Ctrl-C cannot lose the id of a run that starts all the same."""

    def abandon(answered: Future[Json]) -> None:
        if answered.exception() is None:
            _cancel(place, answered.result()["id"])

    thread = ThreadPoolExecutor(1)
    answer = thread.submit(place.json, "POST", "runs", json.dumps(request).encode())
    thread.shutdown(wait=False)
    try:
        return str(answer.result()["id"])
    except KeyboardInterrupt:
        answer.add_done_callback(abandon)
        raise


def _follow(place: Connection, key: str, bar: ProgressBar) -> Json:
    began = heard = time.monotonic()
    try:
        while True:
            asked = time.monotonic()
            try:
                status: Json = place.json("GET", f"runs/{key}")
            except UnreachableError:
                if asked - heard >= place.patience_seconds:
                    raise
            else:
                if status["state"] in ("done", "failed", "cancelled"):
                    return status
                heard = time.monotonic()
                bar.show(status)
            # The private engine holds its answer back, and so needs no pause.
            pause = min(_SHORTEST_PAUSE + (asked - began) / 20, _LONGEST_PAUSE)
            time.sleep(max(0, asked + pause - time.monotonic()))
    except BaseException:
        _cancel(place, key)
        raise
    finally:
        bar.clear()


def _cancel(place: Connection, key: str) -> None:
    with contextlib.suppress(EarshotError):
        if place.keeps:
            place.call("POST", f"runs/{key}/cancel")
        else:
            place.call("DELETE", f"runs/{key}?files=true")


def _reworded(message: str, options: Mapping[str, Option]) -> str:
    """The engine spells options as the terminal does."""
    names = {option["flag"]: name for name, option in options.items()}
    return re.sub(r"^[A-Z]+(?= )|(?<![^\s(])--[a-z-]*[a-z]", lambda flag: names.get(flag[0], flag[0]), message)
