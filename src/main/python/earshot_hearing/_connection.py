"""Earshot's routes over HTTP, which are the same for the private engine and for a server."""

import contextlib
import http.client
import json
import urllib.request
from abc import ABC, abstractmethod
from collections import deque
from functools import cached_property
from typing import Any, NamedTuple
from urllib.parse import quote

from ._errors import EarshotError, InputError
from ._inputs import InMemory, OnDisk, Option

Json = dict[str, Any]

# Longer than the server takes to give up on a request itself.
TIMEOUT_SECONDS = 660


class UnreachableError(EarshotError):
    """No answer came."""


class Answer(NamedTuple):
    status: int
    media_type: str
    body: bytes


class Connection(ABC):
    """Somewhere to compute. With `keeps`, runs and uploads stay there when Python is done with them."""

    #: How long to wait for it to come back during a run.
    patience_seconds = 0.0

    def __init__(self, url: str, token: str | None, *, keeps: bool) -> None:
        self.url = url.rstrip("/")
        self.keeps = keeps
        self._token = token
        self._unwanted: deque[str] = deque()

    @abstractmethod
    def offer(self, option: Option, file: OnDisk) -> list[Json]:
        """What stands for a file, a folder or a pattern in a request."""

    @abstractmethod
    def exchange(self, request: urllib.request.Request) -> Answer:
        """Sends a request, and reads the whole answer, whatever its status."""

    @abstractmethod
    def silence(self, cause: object) -> str:
        """Says why there was no answer."""

    def request(self, command: str, *, details: bool) -> Json:
        """The start of a request."""
        return {"kind": command}

    @cached_property
    def catalogue(self) -> dict[str, dict[str, Option]]:
        """Each command's options, by name."""
        return {kind["name"]: {one["name"]: one for one in kind["options"]} for kind in self.json("GET", "commands")}

    def upload(self, file: InMemory) -> Json:
        """What stands for an object in a request."""
        return {"id": self.store(file.name, *file.encoded()), "name": file.name, "participant": file.participant}

    def store(self, name: str, content: bytes, media_type: str) -> str:
        return str(self.json("POST", f"files?name={quote(name)}", content, media_type)["id"])

    def release(self, route: str) -> None:
        """Notes something to delete. The garbage collector calls this, so it must not wait for the network."""
        if not self.keeps:
            self._unwanted.append(route)

    def tidy(self) -> None:
        """Deletes what was released."""
        with contextlib.suppress(IndexError):
            while True:
                route = self._unwanted.popleft()
                with contextlib.suppress(EarshotError):
                    self.call("DELETE", route)

    def json(self, method: str, route: str, body: bytes | None = None, media_type: str = "application/json") -> Any:
        answer = self.call(method, route, body, media_type)
        try:
            return json.loads(answer)
        except ValueError:
            raise EarshotError(f"{self.url} does not answer as an Earshot server does") from None

    def call(self, method: str, route: str, body: bytes | None = None, media_type: str = "application/json") -> bytes:
        request = urllib.request.Request(f"{self.url}/api/{route}", body, {"Content-Type": media_type}, method=method)
        if self._token:
            request.add_unredirected_header("Authorization", f"Bearer {self._token}")
        try:
            answer = self.exchange(request)
        except (OSError, http.client.HTTPException) as fault:
            raise UnreachableError(self.silence(getattr(fault, "reason", fault))) from None
        if answer.status >= http.HTTPStatus.MULTIPLE_CHOICES:
            raise self._explain(answer)
        return answer.body

    def _explain(self, refusal: Answer) -> EarshotError:
        if refusal.status == http.HTTPStatus.UNAUTHORIZED:
            fault = "has another token" if self._token else "needs its token"
            return EarshotError(f"{self.url} {fault}; give it as connect(url, token=...), or in EARSHOT_TOKEN")
        if refusal.media_type == "application/problem+json":
            problem = json.loads(refusal.body)
            if refusal.status == http.HTTPStatus.BAD_REQUEST:
                return InputError(problem["detail"], problem.get("option"))
            return EarshotError(problem["detail"])
        # A proxy answers so while the server behind it restarts.
        kind = UnreachableError if refusal.status in (502, 503, 504) else EarshotError
        return kind(f"{self.url} answered with status {refusal.status}, and not as an Earshot server does")
