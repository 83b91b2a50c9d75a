"""What an argument may be, and how it becomes a part of a request."""

import os
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, TypeAlias, TypeVar

import numpy as np
import pandas as pd

from . import _hrtf
from ._errors import InputError
from ._hrtf import Hrtf, Sofa

_One = TypeVar("_One")

Several: TypeAlias = _One | Sequence[_One]
PathLike: TypeAlias = str | os.PathLike[str]
Table: TypeAlias = PathLike | pd.DataFrame
OneHrtf: TypeAlias = PathLike | Hrtf | Sofa | pd.DataFrame
Hrtfs: TypeAlias = OneHrtf | Sequence[OneHrtf] | Mapping[str, OneHrtf] | Mapping[int, OneHrtf]

Option: TypeAlias = Mapping[str, Any]

_TAKES = {
    "hrtf": "a path, a sofar.Sofa, or arrays as earshot_hearing.Hrtf(responses, directions, sample_rate)",
    "audio": "the path of a WAV file",
}


@dataclass(frozen=True)
class OnDisk:
    """A file, a folder or a pattern."""

    path: str
    participant: str | None


@dataclass(frozen=True)
class InMemory:
    """An object of the caller's, which is encoded only when it is sent."""

    name: str
    value: Hrtf | Sofa | pd.DataFrame
    participant: str | None

    def encoded(self) -> tuple[bytes, str]:
        """Its content and media type."""
        if not isinstance(self.value, pd.DataFrame):
            return _hrtf.encode(self.value), _hrtf.MEDIA_TYPE
        table = self.value
        labels = [name for name in table.index.names if name is not None and name not in table.columns]
        return (table.reset_index(labels) if labels else table).to_csv(index=False).encode(), "text/csv"


def items(option: Option, value: object) -> list[str | OnDisk | InMemory]:
    """The values of one argument: text as one would type it in the terminal, or files."""
    found = list(_files(option, value) if option["type"] == "file" else _texts(option, value))
    if not found:
        # Leaving it out would mean everybody, or the default.
        raise InputError(f"{option['name']} is empty; give it a value, or None", option["name"])
    return found


def _texts(option: Option, value: object) -> Iterator[str | OnDisk | InMemory]:
    for one in _each(value):
        if not isinstance(one, str | int | float | np.generic):
            raise TypeError(f"{option['name']} takes text, numbers or booleans, not {type(one).__name__}")
        yield str(one)


def _files(option: Option, value: object) -> Iterator[str | OnDisk | InMemory]:
    name, kind = option["name"], option["file_kind"]
    if isinstance(value, Mapping) and kind == "hrtf":
        owned = [(str(key), one) for key, one in value.items()]
        yield from (_file(option, one, key) for key, one in owned)
    elif isinstance(value, Mapping) or (isinstance(value, np.ndarray) and value.dtype.kind in "iufc"):
        raise TypeError(f"{name} takes {_takes(option)}, not {type(value).__name__}")
    else:
        yield from (_file(option, one, None) for one in _each(value))


def _file(option: Option, value: object, participant: str | None) -> str | OnDisk | InMemory:
    kind = option["file_kind"]
    if isinstance(value, str | int | np.integer) and _is_word(option, str(value)):
        return str(value)
    if isinstance(value, str | os.PathLike):
        if not os.fspath(value):
            raise InputError(f"{option['name']} takes a file, not an empty name", option["name"])
        return OnDisk(os.path.expanduser(value), participant)
    if (isinstance(value, pd.DataFrame) and kind != "audio") or (isinstance(value, Hrtf | Sofa) and kind == "hrtf"):
        # No number in the name, or it could be taken for a participant's id.
        return InMemory(participant or option["name"], value, participant)
    raise TypeError(f"{option['name']} takes {_takes(option)}, not {type(value).__name__}")


def _is_word(option: Option, text: str) -> bool:
    return text.lower() in option["words"] or bool(option["or_count"] and re.fullmatch(r"-?\d+", text))


def _takes(option: Option) -> str:
    return ", ".join([*map(repr, option["words"]), _TAKES.get(option["file_kind"], "a path or a DataFrame")])


def _each(value: object) -> Iterable[object]:
    if isinstance(value, np.ndarray):
        return list(value.ravel())
    if isinstance(value, set | frozenset):
        return sorted(value, key=str)
    if isinstance(value, Iterable) and not isinstance(value, str | bytes | Mapping | pd.DataFrame):
        return value
    return [value]
