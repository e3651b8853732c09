"""Shows the progress of a long call on standard error."""

import shutil
import sys
import time

_QUIET_SECONDS = 2
_NOTEBOOK_COLUMNS = 100


def bar_columns() -> int:
    """Returns the width of a progress bar, or 0 where it could not be redrawn."""
    if "ipykernel" in type(sys.stderr).__module__:
        return _NOTEBOOK_COLUMNS
    return shutil.get_terminal_size().columns if sys.stderr is not None and sys.stderr.isatty() else 0


class ProgressLines:
    """Holds everything back until the call has proved to be long."""

    def __init__(self, *, wanted: bool) -> None:
        self._wanted = wanted and sys.stderr is not None
        self._start = time.monotonic()
        self._notes: list[str] = []
        self._bar = ""

    def note(self, line: str) -> None:
        self._notes.append(line)
        self.bar("")

    def bar(self, text: str) -> None:
        """Replaces the bar; an empty text erases it."""
        if not self._wanted or time.monotonic() - self._start < _QUIET_SECONDS:
            return
        erase = f"\r{' ' * len(self._bar)}\r" if self._bar else ""
        sys.stderr.write(erase + "".join(f"{note}\n" for note in self._notes) + text)
        sys.stderr.flush()
        self._notes.clear()
        self._bar = text

    def close(self) -> None:
        if self._bar:
            self.bar("")
