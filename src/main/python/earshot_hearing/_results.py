"""What a command gives: its table, and through that its other tables, its report and its files."""

import html
import importlib
import tempfile
import weakref
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import cached_property
from pathlib import Path
from typing import Any, SupportsIndex, TypeVar
from urllib.parse import quote

import numpy as np
import pandas as pd

from ._connection import Connection, Json
from ._errors import EarshotError
from ._inputs import PathLike

_Value = TypeVar("_Value")


class Report:
    """A page with the run's figures, tables and methods. It shows in Jupyter, and needs no network."""

    def __init__(self, page: str) -> None:
        self.html = page

    def save(self, path: PathLike) -> None:
        """Writes it as one HTML file."""
        Path(path).write_bytes(self.html.encode())

    def __repr__(self) -> str:
        return "<Earshot report; save(path) writes it as HTML>"

    def _repr_html_(self) -> str:
        # A frame keeps the page's styles and scripts apart from the notebook's.
        return (
            f'<iframe title="Earshot report" sandbox="allow-scripts allow-downloads" srcdoc="{html.escape(self.html)}"'
            ' style="width: 100%; height: 44rem; border: 1px solid #8884; resize: vertical"></iframe>'
        )


class Result(pd.DataFrame):
    """The table that the terminal would print. Whatever pandas derives from it, or pickles, is a plain DataFrame."""

    _run: "Run | None" = None

    @property
    def _constructor(self) -> type[pd.DataFrame]:
        return pd.DataFrame

    def __reduce_ex__(self, protocol: SupportsIndex) -> tuple[Any, ...]:
        return pd.DataFrame, (pd.DataFrame(self),)

    @property
    def tables(self) -> Mapping[str, pd.DataFrame]:
        """All of the run's tables, by the names that `--out` gives their files."""
        return self._details().tables

    @property
    def attachments(self) -> Mapping[str, bytes]:
        """The results that are files, such as posterior.nc."""
        return self._details().attachments

    @property
    def report(self) -> Report:
        """The report, which shows when it ends a notebook's cell."""
        return self._details().report

    def save(self, folder: PathLike) -> None:
        """Writes every table as CSV, the attachments and report.html."""
        self._details().save(Path(folder))

    def to_arviz(self, name: str | None = None) -> Any:
        """A posterior's draws as ArviZ's object. With several interpolations, `name` says which of `attachments`."""
        names = [file for file in self.attachments if file.endswith(".nc") and name in (None, file)]
        if len(names) != 1:
            choices = ", ".join(self.attachments)
            raise EarshotError(f"name one of the files {choices}" if choices else "only posterior gives draws")
        try:
            arviz = importlib.import_module("arviz")
        except ImportError as missing:
            raise ImportError("to_arviz needs ArviZ: pip install 'earshot-hearing[arviz]'") from missing
        with tempfile.TemporaryDirectory() as folder:
            file = Path(folder, "draws.nc")
            file.write_bytes(self.attachments[names[0]])
            # ArviZ would otherwise read the values only when they are used. From 1.0 its object is xarray's tree.
            if arviz.__version__.startswith("0."):
                with arviz.rc_context({"data.load": "eager"}):
                    return arviz.from_netcdf(str(file))
            with importlib.import_module("xarray").open_datatree(file) as tree:
                return tree.load()

    def _details(self) -> "Run":
        if self._run is None:
            raise EarshotError("this result has its main table alone; run the command without details=False")
        return self._run


class Run:
    """A run that has ended. Its parts are fetched when they are first wanted, and it is released with this object."""

    def __init__(self, place: Connection, key: str, status: Json) -> None:
        self.status = status
        self._place = place
        self._route = f"runs/{key}"
        weakref.finalize(self, place.release, f"{self._route}?files=true")

    def result(self, *, details: bool) -> Result:
        result = Result(self._table(next(iter(self._columns))))
        result._run = self if details else None
        return result

    @property
    def tables(self) -> Mapping[str, pd.DataFrame]:
        return _Fetched(self._columns, self._table)

    @property
    def attachments(self) -> Mapping[str, bytes]:
        names = [file["name"] for file in self._place.json("GET", f"{self._route}/attachments")]
        return _Fetched(names, lambda name: self._get(f"attachments/{quote(name)}"))

    @cached_property
    def report(self) -> Report:
        return Report(self._get("report.html").decode())

    def save(self, folder: Path) -> None:
        files = {f"{name}.csv": self._get(f"tables/{quote(name)}?format=csv") for name in self._columns}
        folder.mkdir(parents=True, exist_ok=True)
        for name, content in {**files, **self.attachments}.items():
            # With a server, the names come from another machine.
            (folder / Path(name).name).write_bytes(content)
        self.report.save(folder / "report.html")

    @cached_property
    def _columns(self) -> dict[str, list[Json]]:
        return {table["name"]: table["columns"] for table in self._place.json("GET", f"{self._route}/tables")}

    def _table(self, name: str) -> pd.DataFrame:
        rows = self._place.json("GET", f"{self._route}/tables/{quote(name)}")
        columns = {column["name"]: column["type"] for column in self._columns[name]}
        return pd.DataFrame({key: _cells([row[key] for row in rows], kind) for key, kind in columns.items()})

    def _get(self, route: str) -> bytes:
        return self._place.call("GET", f"{self._route}/{route}")


class _Fetched(Mapping[str, _Value]):
    def __init__(self, names: Iterable[str], fetch: Callable[[str], _Value]) -> None:
        self._names = list(names)
        self._fetch = fetch

    def __getitem__(self, name: str) -> _Value:
        if name not in self._names:
            raise KeyError(f"this run has no {name!r}, but {self!r}")
        return self._fetch(name)

    def __contains__(self, name: object) -> bool:
        return name in self._names

    def __iter__(self) -> Iterator[str]:
        return iter(self._names)

    def __len__(self) -> int:
        return len(self._names)

    def __repr__(self) -> str:
        return f"<{', '.join(self._names) or 'none'}>"


def _cells(values: list[Any], kind: str) -> Any:
    """Types are declared and never guessed, so that participant 007 stays text."""
    if kind == "text":
        return values or np.array([], dtype=object)
    if kind in ("integer", "boolean") and None in values:
        return pd.array(values, dtype="Int64" if kind == "integer" else "boolean")
    return np.array(values, dtype={"integer": np.int64, "boolean": np.bool_}.get(kind, np.float64))
