"""The one warm process, shared by all threads. `dev.haversack.cli.Server` describes the lines that pass."""

import atexit
import contextlib
import itertools
import os
import subprocess
import sys
import tempfile
import threading
from collections.abc import Iterable
from queue import Empty, SimpleQueue

from haversack import _java
from haversack._errors import HaversackError

_LAST_WORDS = 2000

# On Windows, a wait without a timeout does not notice Ctrl-C.
_PATIENCE_SECONDS = 0.2

_Reply = tuple[int, bytes]


class _Process:
    def __init__(self) -> None:
        command = _java.command()
        self._errors = tempfile.TemporaryFile()  # noqa: SIM115
        # In a group of its own, the terminal's Ctrl-C does not reach it. It ends when its input does.
        self._child = subprocess.Popen(
            command,
            bufsize=0,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=self._errors,
            start_new_session=True,
            creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
        )
        assert self._child.stdin is not None and self._child.stdout is not None
        self._input, self._output = self._child.stdin, self._child.stdout
        self._writing = threading.Lock()
        self.calls: dict[bytes, SimpleQueue[_Reply | None]] = {}
        self.cause_of_death: str | None = None
        threading.Thread(target=self._hand_out_replies, name="haversack", daemon=True).start()

    def send(self, lines: bytes) -> None:
        """The first line end closes a line that Ctrl-C has cut short. If the process has died, its reader will tell."""
        rest = memoryview(b"\n" + lines)
        with self._writing, contextlib.suppress(OSError, ValueError):
            while rest:
                rest = rest[self._input.write(rest) :]

    def _hand_out_replies(self) -> None:
        try:
            for line in self._lines():
                call, _, rest = line.partition(b" ")
                if replies := self.calls.get(call):
                    index, _, payload = rest.partition(b" ")
                    replies.put((int(index), payload))
        finally:
            self.stop()
            self.cause_of_death = self._describe_death()
            for replies in list(self.calls.values()):
                replies.put(None)
            with self._writing:
                self._close()

    def _lines(self) -> Iterable[bytes]:
        """Without a buffered reader, whose lock a fork would copy while it is held."""
        unfinished = b""
        while chunk := self._output.read(1 << 20):
            *lines, unfinished = (unfinished + chunk).split(b"\n")
            yield from lines

    def _describe_death(self) -> str:
        status = self._child.returncode
        how = f"was killed by signal {-status}" if status < 0 else f"ended with status {status}"
        self._errors.seek(0)
        said = self._errors.read()[-_LAST_WORDS:].decode(errors="replace").strip()
        return f"Haversack's Java process {how}. The next call starts another." + (f" It said:\n{said}" if said else "")

    def stop(self) -> None:
        self._child.kill()
        self._child.wait()

    def disown(self) -> None:
        """In a forked child, whose copy of the pipe would keep the parent's process alive."""
        self._child.returncode = 0
        self.cause_of_death = "This solve belongs to the process that this one was forked from."
        self._close()

    def _close(self) -> None:
        for file in (self._input, self._output, self._errors):
            file.close()


_current: _Process | None = None
_starting = threading.Lock()
_numbers = itertools.count()


def _running() -> _Process:
    global _current
    with _starting:
        if _current is None or _current.cause_of_death is not None:
            try:
                _current = _Process()
            except OSError as failure:
                raise HaversackError(f"Java could not be started: {failure}") from failure
        return _current


def _after_fork() -> None:
    global _current, _starting
    if _current is not None:
        _current.disown()
    _current, _starting = None, threading.Lock()


@atexit.register
def _at_exit() -> None:
    if _current is not None:
        _current.stop()


if sys.platform != "win32":
    os.register_at_fork(after_in_child=_after_fork)


class Call:
    """Some records and their replies. Leaving it early, as Ctrl-C does, cancels those that are not done."""

    def __init__(self) -> None:
        self._process = _running()
        self._name = b"%d" % next(_numbers)
        self._replies: SimpleQueue[_Reply | None] = SimpleQueue()
        self._received = 0
        self.sent = 0

    def __enter__(self) -> "Call":
        self._process.calls[self._name] = self._replies
        return self

    def __exit__(self, *_: object) -> None:
        del self._process.calls[self._name]
        if self._received < self.sent and self._process.cause_of_death is None:
            # On a thread, because a generator may be collected while this one is in the middle of a line.
            cancel = threading.Thread(target=self._process.send, args=(b"cancel %b\n" % self._name,), daemon=True)
            with contextlib.suppress(RuntimeError):
                cancel.start()

    def send(self, verb: bytes, records: list[bytes]) -> None:
        """They are numbered in the order of sending."""
        lines = [b"%b %b %d %b\n" % (verb, self._name, *numbered) for numbered in enumerate(records, self.sent)]
        self.sent += len(lines)
        self._process.send(b"".join(lines))

    def receive(self) -> _Reply:
        """The next reply to be ready, with its record's number."""
        while self._process.cause_of_death is None or not self._replies.empty():
            try:
                reply = self._replies.get(timeout=_PATIENCE_SECONDS)
            except Empty:
                continue
            if reply is not None:
                self._received += 1
                return reply
        raise HaversackError(self._process.cause_of_death)
