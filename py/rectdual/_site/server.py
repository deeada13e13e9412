"""A static file server on loopback."""

import errno
import os
import secrets
import sys
import webbrowser
from collections.abc import Mapping
from functools import partial
from http import HTTPStatus
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from io import BytesIO
from pathlib import Path
from socketserver import TCPServer
from threading import Thread
from typing import Any, BinaryIO
from urllib.parse import quote

from rectdual._site.process import BuildError, say

HOST = "127.0.0.1"
DEFAULT_PORT = 8000

# Stated here because the system's own table may be wrong, on Windows above all.
TYPES = {
    ".css": "text/css; charset=utf-8",
    ".html": "text/html; charset=utf-8",
    ".js": "text/javascript; charset=utf-8",
    ".json": "application/json",
    ".mjs": "text/javascript; charset=utf-8",
    ".svg": "image/svg+xml",
    ".wasm": "application/wasm",
    ".webmanifest": "application/manifest+json",
    ".whl": "application/zip",
    ".zip": "application/zip",
}


class SiteHandler(SimpleHTTPRequestHandler):
    server: "SiteServer"

    def guess_type(self, path: str | os.PathLike[str]) -> str:
        return TYPES.get(Path(path).suffix) or super().guess_type(path)

    def send_head(self) -> BytesIO | BinaryIO | None:
        if (content := self.server.offered.get(self.path)) is not None:
            self.send_response(HTTPStatus.OK)
            self.send_header("Content-Type", "application/octet-stream")
            self.send_header("Content-Length", str(len(content)))
            self.end_headers()
            return BytesIO(content)
        # File dates say nothing of content: another checkout may have had this port before.
        del self.headers["If-Modified-Since"]
        return super().send_head()

    def end_headers(self) -> None:
        self.send_header("Cache-Control", "no-cache")
        super().end_headers()

    def log_request(self, code: int | str = "-", size: int | str = "-") -> None:
        if isinstance(code, int) and code >= HTTPStatus.BAD_REQUEST:
            super().log_request(code, size)

    def log_error(self, *_: Any, **__: Any) -> None:
        """Stay quiet: `log_request` reports the same failure, with its path."""


class SiteServer(ThreadingHTTPServer):
    # On Windows this option would let two servers share a port.
    allow_reuse_address = os.name != "nt"
    # A page asks for all its modules at once.
    request_queue_size = 128

    def __init__(
        self, folder: Path, port: int = 0, handler: type[SiteHandler] = SiteHandler
    ) -> None:
        super().__init__((HOST, port), partial(handler, directory=str(folder)))
        self.offered: dict[str, bytes] = {}

    @property
    def url(self) -> str:
        return f"http://{HOST}:{self.server_address[1]}/"

    def offer(self, files: Mapping[str, bytes]) -> str:
        """The address at which the app opens with these files. Others cannot guess it."""
        secret = secrets.token_hex(8)
        paths = [f"given/{secret}/{quote(name, safe='', errors='replace')}" for name in files]
        self.offered.update(zip((f"/{path}" for path in paths), files.values(), strict=True))
        return f"{self.url}#{'&'.join(paths)}"

    def server_bind(self) -> None:
        # HTTPServer would look up the host's name, which stalls on a machine with no network.
        TCPServer.server_bind(self)

    def handle_error(self, request: Any, client_address: Any) -> None:
        if not isinstance(sys.exception(), ConnectionError):  # a tab closed during a download
            super().handle_error(request, client_address)


def listen(folder: Path, port: int | None) -> SiteServer:
    """Listen on the given port, or else on the first free one from the default."""
    # Browsers keep autosaves by port, so a predictable port comes before any free one (0).
    candidates = [*range(DEFAULT_PORT, DEFAULT_PORT + 20), 0] if port is None else [port]
    for candidate in candidates:
        try:
            return SiteServer(folder, candidate)
        except OSError as error:
            busy = error.errno == errno.EADDRINUSE
            problem = f"Port {candidate} is {'in use' if busy else f'closed ({error.strerror})'}."
            if candidate == DEFAULT_PORT and port is None:
                say(f"{problem} Trying another.")
    raise BuildError(f"{problem} Give another with --port, or leave --port out.")


def serve(server: SiteServer, address: str = "", *, opens_browser: bool = False) -> None:
    """Run until Ctrl+C. The address to show is the server's own, unless one is given."""
    address = address or server.url
    with server:
        try:
            say(f"Serving rectdual at {address} (Ctrl+C stops it)")
            if opens_browser and _has_screen():
                # The call may last as long as the browser does.
                Thread(target=webbrowser.open, args=[address], daemon=True).start()
            server.serve_forever()
        except KeyboardInterrupt:
            say("\nStopped.")


def _has_screen() -> bool:
    """Without one, Python would start a text browser in this terminal."""
    signs = ("DISPLAY", "WAYLAND_DISPLAY", "BROWSER")
    return sys.platform in ("win32", "darwin") or any(map(os.environ.get, signs))
