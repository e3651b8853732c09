"""Runs commands in the one Java process, a call at a time."""

import atexit
import itertools
import os
import re
import threading
from dataclasses import dataclass, field

from spindos._errors import InputError, SpindosError
from spindos._process import JavaProcess
from spindos._progress import ProgressLines, bar_columns

_BAD_INPUT = 2
_TRUE_ONLY_IN_A_SHELL = re.compile(r" \(see 'spindos [^']*--help'\)|; Ctrl-C keeps what is known by then")
_NOISE_IN_MODEL = re.compile(r"^model:\d+: this value(.*); to keep such values.*")


@dataclass
class Reply:
    """What a command printed, warned of and wrote."""

    text: str = ""
    warnings: list[str] = field(default_factory=list)
    files: dict[str, str] = field(default_factory=dict)


class _Bridge:
    def __init__(self) -> None:
        self._ids = itertools.count()
        self._process: JavaProcess | None = None
        self._inherited: list[JavaProcess] = []
        self._calling = threading.Lock()
        self._starting = threading.RLock()

    def run(self, arguments: list[str], files: dict[str, str], *, progress: bool) -> Reply:
        with self._calling:
            process = self._living_process()
            call = next(self._ids)
            lines = ProgressLines(wanted=progress)
            try:
                process.send({"id": call, "arguments": arguments, "files": files, "columns": bar_columns()})
                return _await_reply(process, call, lines)
            except BaseException:
                # Java takes the next call as soon as this one has stopped.
                process.send({"id": call, "cancel": True})
                raise
            finally:
                lines.close()

    def _living_process(self) -> JavaProcess:
        with self._starting:
            if self._process is None or not self._process.is_alive():
                self.stop()
                self._process = JavaProcess()
            return self._process

    def stop(self) -> None:
        """Waits for Java to end, so that a cancelled run has saved its checkpoint."""
        process, self._process = self._process, None
        if process is not None:
            process.close()
            process.wait()

    def before_fork(self) -> None:
        """A copy of a pipe that is not yet on record could not be closed."""
        self._starting.acquire()

    def after_fork_in_parent(self) -> None:
        self._starting.release()

    def after_fork_in_child(self) -> None:
        if self._process is not None:
            self._process.close()
            # Collecting it would warn that the parent's Java is still running.
            self._inherited.append(self._process)
        self._process = None
        self._calling = threading.Lock()
        self._starting = threading.RLock()


def _await_reply(process: JavaProcess, call: int, lines: ProgressLines) -> Reply:
    reply, error = Reply(), "the call was interrupted"
    while True:
        message = process.receive()
        if message["id"] != call:
            continue
        match message:
            case {"text": text}:
                reply.text += text
            case {"warning": warning}:
                reply.warnings.append(_NOISE_IN_MODEL.sub(r"in the model, one value\1", warning))
            case {"note": note}:
                lines.note(_TRUE_ONLY_IN_A_SHELL.sub("", note))
            case {"bar": bar}:
                lines.bar(bar)
            case {"error": text}:
                error = _TRUE_ONLY_IN_A_SHELL.sub("", text)
            case {"status": 0, "files": files}:
                reply.files = files
                return reply
            case {"status": status}:
                raise InputError(error) if status == _BAD_INPUT else SpindosError(error)


BRIDGE = _Bridge()
atexit.register(BRIDGE.stop)
if hasattr(os, "register_at_fork"):
    os.register_at_fork(
        before=BRIDGE.before_fork,
        after_in_parent=BRIDGE.after_fork_in_parent,
        after_in_child=BRIDGE.after_fork_in_child,
    )
