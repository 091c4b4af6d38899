"""What was checked, so that a report can be matched to its files."""

import hashlib
from typing import NamedTuple

from checker.model.building import Building


class InputFile(NamedTuple):
    file: str
    sha256: str


def input_files(building: Building) -> list[InputFile]:
    return [
        InputFile(str(path), hashlib.sha256(path.read_bytes()).hexdigest()) for path in dict.fromkeys(building.inputs)
    ]
