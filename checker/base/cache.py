"""A disk cache that can only save time.

An entry is named by a hash of everything it was made from, this package's code included, and holds a hash of its own
content. A stale entry is never looked up, and a damaged one is made again.
"""

import contextlib
import hashlib
import io
import os
import pickle
import sys
from collections.abc import Callable, Iterable
from functools import cache
from pathlib import Path
from typing import TypeVar

from checker.base.atomic import write_atomically
from checker.base.data import PACKAGE
from checker.base.version import __version__

Entry = TypeVar("Entry")

_KEPT_OF_A_NAME = 24
_KEY_LENGTH = 32


class OwnClassesOnly(pickle.Unpickler):
    def find_class(self, module: str, name: str) -> type:
        found = getattr(sys.modules.get(module), name, None)
        if not (isinstance(found, type) and found.__module__.startswith("checker.")):
            raise pickle.UnpicklingError(f"{module}.{name}")
        return found


def cached(name: str, sources: Iterable[bytes], make: Callable[[], Entry]) -> Entry:
    folder = _folder()
    if folder is None:
        return make()
    key = hashlib.sha256(_code_fingerprint())
    for source in sources:
        key.update(hashlib.sha256(source).digest())
    path = folder / f"{name}-{key.hexdigest()[:_KEY_LENGTH]}.tallcheck-cache"
    with contextlib.suppress(Exception):
        stored = path.read_bytes()
        if hashlib.sha256(key.digest() + stored[32:]).digest() == stored[:32]:
            return OwnClassesOnly(io.BytesIO(stored[32:])).load()
    entry = make()
    with contextlib.suppress(OSError, RecursionError):
        content = pickle.dumps(entry, protocol=5)
        folder.mkdir(parents=True, exist_ok=True, mode=0o700)
        write_atomically(path, hashlib.sha256(key.digest() + content).digest() + content)
        alike = folder.glob(f"{name}-{'?' * _KEY_LENGTH}.tallcheck-cache")
        for old in sorted(alike, key=os.path.getmtime)[:-_KEPT_OF_A_NAME]:
            old.unlink()
    return entry


def _folder() -> Path | None:
    if chosen := os.environ.get("TALLCHECK_CACHE"):
        return None if chosen == "off" else Path(chosen)
    if root := os.environ.get("LOCALAPPDATA") or os.environ.get("XDG_CACHE_HOME"):
        return Path(root) / "tallcheck"
    try:
        return Path.home() / ".cache" / "tallcheck"
    except RuntimeError:
        return None


@cache
def _code_fingerprint() -> bytes:
    """By each file's size and time, as Python itself tells that a source has changed."""
    digest = hashlib.sha256(f"{sys.version} {__version__} {PACKAGE}".encode(errors="replace"))
    for stage in ("base", "files", "model", "facts", "codes", "rules"):
        # pathlib would take several times as long.
        for folder, _, files in sorted(os.walk(PACKAGE / stage)):
            for name in sorted(name for name in files if name.endswith(".py")):
                found = os.stat(f"{folder}/{name}")  # noqa: PTH116
                digest.update(f"{name} {found.st_size} {found.st_mtime_ns}".encode(errors="replace"))
    return digest.digest()
