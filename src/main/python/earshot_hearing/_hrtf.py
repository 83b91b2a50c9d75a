"""HRTFs that are in memory, and their form on the way to the engine."""

import json
from collections.abc import Mapping
from typing import Any, Literal, Protocol, runtime_checkable

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._errors import InputError

MEDIA_TYPE = "application/vnd.earshot.sofa-arrays"


@runtime_checkable
class Sofa(Protocol):
    """A `sofar.Sofa`, known by its fields so that sofar need not be installed."""

    GLOBAL_SOFAConventions: str


class Hrtf:
    """An HRTF as arrays. They are read at each call, so a loop may fill the same ones again.

    Parameters
    ----------
    responses
        Impulse responses, directions x 2 x samples, with the left ear first.
    directions
        A row for each direction: azimuth and elevation in degrees, with +90 on the left and above, and perhaps the
        distance in metres. This is SOFA's SourcePosition.
    sample_rate
        In hertz.
    delays
        Each ear's further delay in samples, directions x 2, if the responses lack it. This is SOFA's Data.Delay.
    coordinates
        With "cartesian", the rows of `directions` are x to the front, y to the left and z upwards.
    """

    def __init__(
        self,
        responses: ArrayLike,
        directions: ArrayLike,
        sample_rate: float,
        *,
        delays: ArrayLike | None = None,
        coordinates: Literal["spherical", "cartesian"] = "spherical",
    ) -> None:
        self.responses = responses
        self.directions = directions
        self.sample_rate = sample_rate
        self.delays = delays
        self.coordinates = coordinates
        _fields(self)


def encode(hrtf: Hrtf | Sofa) -> bytes:
    """A line of JSON that lists SOFA's attributes and variables, and then the variables' values."""
    fields = _fields(hrtf) if isinstance(hrtf, Hrtf) else vars(hrtf)
    arrays = {
        key: _numbers(key, value)
        for key, value in fields.items()
        if not key.startswith(("_", "GLOBAL_")) and np.asarray(value).dtype.kind in "iufc" and np.size(value) > 0
    }
    variables = [
        {"name": key.replace("Data_", "Data.", 1), "shape": array.shape, "attributes": _attributes(fields, key)}
        for key, array in arrays.items()
    ]
    header = json.dumps({"attributes": _attributes(fields, "GLOBAL"), "variables": variables})
    return b"".join([header.encode(), b"\n", *(array.data for array in arrays.values())])


def _fields(hrtf: Hrtf) -> dict[str, Any]:
    """Under the names that sofar gives them."""
    responses = _numbers("responses", hrtf.responses)
    if responses.ndim != 3 or responses.shape[1] != 2 or responses.size == 0:
        raise InputError(f"responses has the shape {responses.shape}, not (directions, 2, samples)")
    count = len(responses)
    delays = _numbers("delays", [[0, 0]] if hrtf.delays is None else hrtf.delays)
    if delays.shape not in ((count, 2), (1, 2)):
        raise InputError(f"delays has the shape {delays.shape}, not ({count}, 2)")
    return {
        "GLOBAL_SOFAConventions": "SimpleFreeFieldHRIR",
        "Data_IR": responses,
        "Data_Delay": delays,
        "Data_SamplingRate": _numbers("sample_rate", hrtf.sample_rate),
        "SourcePosition": _positions(hrtf, count),
        "SourcePosition_Type": hrtf.coordinates,
    }


def _positions(hrtf: Hrtf, count: int) -> NDArray[np.float64]:
    directions = _numbers("directions", hrtf.directions)
    if hrtf.coordinates not in ("spherical", "cartesian"):
        raise InputError(f"coordinates takes 'spherical' or 'cartesian', not {hrtf.coordinates!r}")
    spherical = hrtf.coordinates == "spherical"
    shapes = [(count, 2), (count, 3)] if spherical else [(count, 3)]
    if directions.shape not in shapes:
        wanted = " or ".join(map(str, shapes))
        raise InputError(f"directions has the shape {directions.shape}, but {count} responses call for {wanted}")
    if spherical and np.abs(directions[:, :2]).max() <= 2 * np.pi + 0.01:
        raise InputError(
            "directions has all its angles within ±2π; give degrees, or x, y and z with coordinates='cartesian'"
        )
    return directions if directions.shape[1] == 3 else np.column_stack([directions, np.ones(count)])


def _numbers(name: str, values: ArrayLike) -> NDArray[np.float64]:
    # NumPy would drop the imaginary part, and take whatever lies under a mask.
    array = np.asanyarray(values)
    if array.dtype.kind not in "iuf":
        raise InputError(f"{name} must hold real numbers, not {array.dtype}")
    return np.ascontiguousarray(np.ma.filled(array.astype("<f8", copy=False), np.nan))


def _attributes(fields: Mapping[str, object], owner: str) -> dict[str, str]:
    return {
        key.removeprefix(f"{owner}_"): value
        for key, value in fields.items()
        if key.startswith(f"{owner}_") and isinstance(value, str) and value
    }
