"""A server that `earshot serve` started, to which files must be uploaded."""

import glob
import os
import re
import urllib.error
import urllib.request
from pathlib import Path
from urllib.parse import urlsplit

from ._connection import TIMEOUT_SECONDS, Answer, Connection, Json, UnreachableError
from ._errors import EarshotError, EarshotWarning, InputError, warn
from ._inputs import OnDisk, Option

_USUAL_PORT = 7440


class Server(Connection):
    """Its runs show on its dashboard, and go on if it restarts."""

    patience_seconds = 600.0

    def __init__(self, url: str, token: str | None, *, keeps: bool) -> None:
        token = (token or os.environ.get("EARSHOT_TOKEN", "")).strip()
        if not re.fullmatch(r"[!-~]*", token):
            raise InputError("the token must be ASCII characters without spaces", "token")
        super().__init__(_origin(url.strip()), token, keeps=keeps)
        self._opener = urllib.request.build_opener()
        self._uploaded: dict[tuple[object, ...], str] = {}

    def offer(self, option: Option, file: OnDisk) -> list[Json]:
        if os.path.isfile(file.path):
            return [{"id": self._send(file.path), "participant": file.participant}]
        return [self._found(path, file.participant) for path in _search(option, file.path)]

    def exchange(self, request: urllib.request.Request) -> Answer:
        try:
            with self._opener.open(request, timeout=TIMEOUT_SECONDS) as reply:
                return Answer(reply.status, reply.headers.get_content_type(), reply.read())
        except urllib.error.HTTPError as refusal:
            with refusal:
                return Answer(refusal.code, refusal.headers.get_content_type(), refusal.read())

    def silence(self, cause: object) -> str:
        return f"no answer from {self.url} ({cause}); is `earshot serve` running there, and is the URL right?"

    def _found(self, path: str, participant: str | None) -> Json:
        try:
            return {"id": self._send(path), "participant": participant, "searched": True}
        except InputError as unusable:
            # It fails only the rows that turn out to need it.
            warn(f"left out of the upload: {unusable}", EarshotWarning)
            return {"name": Path(path).as_posix(), "participant": participant, "searched": True}

    def _send(self, path: str) -> str:
        """Uploads a file, unless the server still has it as it is now."""
        try:
            status = os.stat(path)
            key = (path, status.st_ino, status.st_size, status.st_mtime_ns)
            known = self._uploaded.get(key)
            if known is None or not self._has(known):
                known = self.store(Path(path).as_posix(), Path(path).read_bytes(), "application/octet-stream")
                self._uploaded[key] = known
        except OSError as fault:
            raise InputError(f"cannot read {path}: {fault.strerror}") from None
        return known

    def _has(self, file: str) -> bool:
        try:
            self.call("GET", f"files/{file}")
        except UnreachableError:
            raise
        except EarshotError:
            return False
        return True


def _origin(url: str) -> str:
    """Takes an address as people type it: without a scheme, or copied from the browser with a page behind it."""
    try:
        parts = urlsplit(url if "://" in url else f"http://{url}")
        port = "" if parts.port or "://" in url else f":{_USUAL_PORT}"
        if parts.scheme in ("http", "https") and parts.hostname:
            return f"{parts.scheme}://{parts.netloc}{port}"
    except ValueError:
        pass
    raise InputError(f"connect takes a URL such as http://127.0.0.1:{_USUAL_PORT}, not {url!r}", "url")


def _search(option: Option, typed: str) -> list[str]:
    name = option["name"]
    if os.path.isdir(typed):
        if option["file_kind"] != "hrtf" or not option["many"]:
            raise InputError(f"{name} takes a file, but {typed} is a folder", name)
        pattern = os.path.join(glob.escape(typed), "**", "*.[sS][oO][fF][aA]")
    elif "{participant}" in typed:
        raise InputError(f"on a server, {name} takes * in place of {{participant}}, or a dict by participant", name)
    else:
        pattern = typed.replace("[", "[[]")
    found = sorted(path for path in glob.glob(pattern, recursive=True) if not os.path.isdir(path))
    if not found:
        raise InputError(f"{name} names {typed}, but there is no such file", name)
    return found
