"""Earshot fits a Bayesian model of human sound localisation to each listener of an experiment.

    import earshot_hearing as earshot

    fits = earshot.fit("trials.csv", hrtf="hrtfs/")    # a DataFrame
    fits.report                                        # shows in Jupyter

Every command that computes is a function, and its flags are keyword arguments.
"""

from importlib.metadata import version as _version

from . import _commands
from ._commands import *  # noqa: F403
from ._errors import EarshotError, EarshotWarning, FailureWarning, InputError
from ._hrtf import Hrtf
from ._results import Report, Result
from ._session import connect, start, stop

__version__ = _version("earshot-hearing")

__all__ = [
    "EarshotError",
    "EarshotWarning",
    "FailureWarning",
    "Hrtf",
    "InputError",
    "Report",
    "Result",
    "connect",
    "start",
    "stop",
]
__all__ += _commands.__all__
