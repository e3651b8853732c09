"""The exceptions and the warning."""

import inspect
import warnings


class SpindosError(Exception):
    """A call failed."""


class InputError(SpindosError, ValueError):
    """The input is wrong or ambiguous, or too large for the method or the memory."""


class SpindosWarning(UserWarning):
    """A doubt about the input or the result."""


def warn(message: str) -> None:
    """Warns at the line that called into this package."""
    level, frame = 1, inspect.currentframe()
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        level, frame = level + 1, frame.f_back
    warnings.warn(message, SpindosWarning, stacklevel=level)
