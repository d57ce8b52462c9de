import sys
import warnings
from types import FrameType

_LIBRARIES = ("haversack", "pulp", "pyomo")


class HaversackError(RuntimeError):
    """The Java process could not be started, has died or has failed. Bad input is a `ValueError` instead."""


class HaversackWarning(UserWarning):
    """Something was guessed or not obeyed, and could change the answer."""


def warn(message: str) -> None:
    """Points at the user's own line, however many calls lie between."""
    frame: FrameType | None = sys._getframe()
    level = 1
    while frame is not None and frame.f_globals.get("__name__", "").partition(".")[0] in _LIBRARIES:
        frame = frame.f_back
        level += 1
    warnings.warn(message, HaversackWarning, stacklevel=level)
