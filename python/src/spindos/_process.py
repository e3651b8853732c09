"""A Java process that exchanges lines of JSON over its standard input and output."""

import contextlib
import json
import queue
import subprocess
import tempfile
import threading
from typing import IO, Any, NoReturn, cast

from spindos import _launch
from spindos._errors import SpindosError

_HARMLESS = ("Using incubator modules", "for signal chaining was deprecated")
_SHOWN_LINES = 12


class JavaProcess:
    """Threads do the reading and writing, so that Ctrl-C never cuts a line short.

    The pipes have no buffers, whose locks a fork could copy while they are held.
    """

    def __init__(self) -> None:
        self._java = _launch.find_java()
        self._log = tempfile.TemporaryFile(buffering=0)  # noqa: SIM115
        self._requests: queue.SimpleQueue[bytes] = queue.SimpleQueue()
        self._replies: queue.SimpleQueue[dict[str, Any] | None] = queue.SimpleQueue()
        self._has_answered = False
        try:
            # In a group of its own, it does not get the terminal's Ctrl-C.
            self._process = subprocess.Popen(
                _launch.command(self._java),
                env=_launch.environment(self._java),
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=self._log,
                bufsize=0,
                start_new_session=True,
                creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
            )
        except OSError as error:
            _launch.check_version(self._java)
            raise SpindosError(f"{self._java} does not start: {error}") from error
        self._input = cast(IO[bytes], self._process.stdin)
        self._output = cast(IO[bytes], self._process.stdout)
        for work in self._write_requests, self._read_replies:
            threading.Thread(target=work, name="spindos", daemon=True).start()

    def is_alive(self) -> bool:
        return self._process.poll() is None

    def send(self, request: dict[str, Any]) -> None:
        self._requests.put(json.dumps(request).encode() + b"\n")

    def receive(self) -> dict[str, Any]:
        while True:
            # On Windows, only a wait with a limit notices Ctrl-C.
            with contextlib.suppress(queue.Empty):
                reply = self._replies.get(timeout=0.2)
                if reply is None:
                    self._report_end()
                self._has_answered = True
                return reply

    def close(self) -> None:
        """Gives up the pipes. Java stops its work and ends once no process holds its input open."""
        self._requests.put(b"")
        for stream in self._input, self._log:
            stream.close()

    def wait(self) -> None:
        self._process.wait()

    def _write_requests(self) -> None:
        # If the pipe is closed, the reader sees the process end.
        with contextlib.suppress(OSError, ValueError):
            while rest := memoryview(self._requests.get()):
                while rest:
                    rest = rest[self._input.write(rest) :]

    def _read_replies(self) -> None:
        try:
            line = bytearray()
            while chunk := self._output.read(1 << 20):
                *ends, rest = chunk.split(b"\n")
                for end in ends:
                    self._take(line + end)
                    line = bytearray()
                line += rest
        finally:
            self._output.close()
            self._replies.put(None)

    def _take(self, line: bytearray) -> None:
        if line.startswith(b"{"):
            self._replies.put(json.loads(line))
        elif line:
            # A crash report, or a native library's remark.
            with contextlib.suppress(ValueError):
                self._log.write(line + b"\n")

    def _report_end(self) -> NoReturn:
        self._process.kill()
        status = self._process.wait()
        if not self._has_answered:
            _launch.check_version(self._java)
        self._log.seek(0)
        lines = self._log.read().decode(errors="replace").splitlines()
        said = [line for line in lines if not any(remark in line for remark in _HARMLESS)][-_SHOWN_LINES:]
        cause = "was killed, perhaps for lack of memory" if status == -9 else f"ended with the status {status}"
        raise SpindosError("\n".join([f"the Java process {cause}; the next call starts a new one", *said]))
