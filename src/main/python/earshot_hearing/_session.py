"""Where this Python computes: in its private engine, or on a server."""

import atexit
import os
import threading
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager

from ._connection import Connection
from ._engine import Engine
from ._server import Server


class _Session:
    def __init__(self) -> None:
        self.lock = threading.RLock()
        self.threads: int | None = None
        self.engine: Engine | None = None
        self.server: Server | None = None


_session = _Session()


def start(*, threads: int | None = None) -> None:
    """Starts the private engine afresh, on this many cores or all. The first command would start it anyway."""
    with _session.lock:
        stop()
        _session.engine = Engine(threads)
        _session.threads = threads


def stop() -> None:
    """Ends the private engine and leaves any server. Results keep their rows, and lose what they have not yet shown."""
    with _session.lock:
        engine, server = _session.engine, _session.server
        _session.engine = _session.server = None
        if engine is not None:
            engine.close()
        if server is not None:
            server.tidy()


def connect(url: str, *, token: str | None = None, keep: bool = True) -> AbstractContextManager[None]:
    """Computes on a server from now on, or in a `with` statement until its end.

    Parameters
    ----------
    url
        Where `earshot serve` listens.
    token
        The server's token, if it has one. Default: that in EARSHOT_TOKEN.
    keep
        Whether runs and uploads stay on the server. If not, each is deleted once Python has let go of its result.
    """
    server = Server(url, token, keeps=keep)
    server.catalogue  # noqa: B018 - a wrong address or token shows now
    with _session.lock:
        earlier, _session.server = _session.server, server
    return _until_the_end(server, earlier)


def connection() -> Connection:
    """An engine that has died is replaced."""
    with _session.lock:
        if _session.server is not None:
            return _session.server
        if _session.engine is None or _session.engine.process.poll() is not None:
            start(threads=_session.threads)
        assert _session.engine is not None
        return _session.engine


@contextmanager
def _until_the_end(server: Server, earlier: Server | None) -> Iterator[None]:
    try:
        yield
    finally:
        _session.server = earlier
        server.tidy()


def _after_fork() -> None:
    _session.lock = threading.RLock()
    if _session.engine is not None:
        _session.engine.disown()
        _session.engine = None


atexit.register(stop)
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_after_fork)
