"""What Earshot raises and warns with."""

import inspect
import warnings


class EarshotError(Exception):
    """There is no result: the run failed, or the engine or the server cannot be reached."""


class InputError(EarshotError, ValueError):
    """A file or an argument must be mended. `option` names the argument, if one alone is at fault."""

    def __init__(self, message: str, option: str | None = None) -> None:
        super().__init__(message)
        self.option = option


class EarshotWarning(UserWarning):
    """Something to know before trusting the numbers."""


class FailureWarning(EarshotWarning):
    """A row has no result, and its `status` says so. The other rows stand."""


def warn(message: str, category: type[EarshotWarning]) -> None:
    """Warns at the user's own line."""
    level, frame = 1, inspect.currentframe()
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        level, frame = level + 1, frame.f_back
    warnings.warn(message, category, stacklevel=level)
