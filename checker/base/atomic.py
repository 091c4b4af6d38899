"""Writing a file so that a reader sees the old content or the new, never a part."""

import os
from collections.abc import Iterable
from pathlib import Path


def write_atomically(path: Path, content: bytes | Iterable[bytes]) -> None:
    scratch = path.with_name(f".{path.name[:100]}.{os.getpid()}.part")
    try:
        with scratch.open("wb") as stream:
            stream.writelines([content] if isinstance(content, bytes) else content)
        scratch.replace(path)
    finally:
        scratch.unlink(missing_ok=True)
