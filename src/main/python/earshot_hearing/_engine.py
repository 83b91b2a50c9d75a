"""The private engine: a process of this Python's own, which ends when its standard input is closed."""

import contextlib
import http.client
import json
import os
import subprocess
import tempfile
import time
import urllib.request
from collections import deque
from pathlib import Path

import _earshot_launcher

from ._connection import TIMEOUT_SECONDS, Answer, Connection, Json
from ._errors import EarshotError
from ._inputs import OnDisk, Option

_SECONDS_TO_END = 10
# Far less than the engine waits before it closes an idle socket.
_SECONDS_OF_REUSE = 60


class Engine(Connection):
    """It reads the user's files where they are."""

    def __init__(self, threads: int | None) -> None:
        words, environment = _earshot_launcher.command("engine", *([] if threads is None else [f"--threads={threads}"]))
        self._idle: deque[tuple[http.client.HTTPConnection, float]] = deque()
        self._log = tempfile.TemporaryFile()  # noqa: SIM115
        try:
            self.process = subprocess.Popen(
                words,
                bufsize=0,
                env=environment | {"TMPDIR": tempfile.gettempdir()},
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=self._log,
                # Ctrl-C is to reach Python alone, which cancels the run and keeps the engine.
                start_new_session=True,
                creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
            )
        except OSError as fault:
            self._log.close()
            raise EarshotError(f"cannot start Earshot's engine: {fault}") from None
        try:
            address = self._await_address()
        except BaseException:
            self.close()
            raise
        super().__init__(address["url"], address["token"], keeps=False)

    def offer(self, option: Option, file: OnDisk) -> list[Json]:
        return [{"path": str(Path(file.path).absolute()), "participant": file.participant}]

    def request(self, command: str, *, details: bool) -> Json:
        return {"kind": command, "details": details}

    def silence(self, cause: object) -> str:
        if self._log.closed:
            return "the engine that held this result was stopped; run the command again"
        with contextlib.suppress(subprocess.TimeoutExpired):
            status = self.process.wait(1)
            self._log.seek(0)
            said = self._log.read().decode(errors="replace").strip()[-2000:]
            return f"Earshot's engine has ended with status {status}" + (f": {said}" if said else "")
        return f"Earshot's engine does not answer: {cause}"

    def call(self, method: str, route: str, body: bytes | None = None, media_type: str = "application/json") -> bytes:
        # Another program may have the port by now, and must get neither the token nor the data.
        if self.process.poll() is not None:
            raise EarshotError(self.silence(None))
        return super().call(method, route, body, media_type)

    def exchange(self, request: urllib.request.Request) -> Answer:
        """Sockets are used again, since a new one takes the engine longer than most requests do."""
        socket = self._idle_socket() or http.client.HTTPConnection(request.host, timeout=TIMEOUT_SECONDS)
        try:
            socket.request(request.get_method(), request.selector, request.data, dict(request.header_items()))
            reply = socket.getresponse()
            answer = Answer(reply.status, reply.headers.get_content_type(), reply.read())
        except BaseException:
            socket.close()
            raise
        if answer.status < http.HTTPStatus.MULTIPLE_CHOICES:
            self._idle.append((socket, time.time()))
        else:
            # The engine may hang up on a request that it has not read to its end.
            socket.close()
        return answer

    def _idle_socket(self) -> http.client.HTTPConnection | None:
        with contextlib.suppress(IndexError):
            while True:
                socket, since = self._idle.pop()
                if time.time() - since < _SECONDS_OF_REUSE:
                    return socket
                socket.close()
        return None

    def close(self) -> None:
        self._close_pipes()
        try:
            self.process.wait(_SECONDS_TO_END)
        except subprocess.TimeoutExpired:
            self.process.kill()
            self.process.wait()

    def disown(self) -> None:
        """For a forked child, whose copy of the pipe would keep its parent's engine alive."""
        self._close_pipes()
        self.process.returncode = os.EX_OK

    def _close_pipes(self) -> None:
        while socket := self._idle_socket():
            socket.close()
        for stream in (self.process.stdin, self.process.stdout, self._log):
            if stream is not None:
                stream.close()

    def _await_address(self) -> dict[str, str]:
        # Some of Java's options have it print lines of its own first.
        for line in self.process.stdout or ():
            if line.startswith(b'{"token"'):
                return dict(json.loads(line))
            self._log.write(line)
        raise EarshotError(self.silence("it gave no address"))
