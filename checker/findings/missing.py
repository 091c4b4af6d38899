"""What to tell a user about a missing input."""

from collections.abc import Sequence

from checker.base.text import Language, Text
from checker.rules.evaluate import NOT_DEFINED, OUTSIDE_TABLE


def can_be_given(cause: str) -> bool:
    return not cause.startswith((OUTSIDE_TABLE, NOT_DEFINED))


def missing_sentence(causes: Sequence[str], language: Language) -> str:
    fields = ", ".join(filter(can_be_given, causes))
    parts = [Text(f"give {fields}", f"cần khai báo {fields}")] if fields else []
    for cause in causes:
        if cause.startswith(OUTSIDE_TABLE):
            name = cause.removeprefix(OUTSIDE_TABLE)
            parts.append(
                Text(f"the source's table {name} has no entry for this case", f"bảng {name} không có trường hợp này")
            )
        elif cause.startswith(NOT_DEFINED):
            name = cause.removeprefix(NOT_DEFINED)
            parts.append(Text(f"{name} has no value for these inputs", f"không tính được {name} với số liệu này"))
    return "; ".join(part.say(language) for part in parts)
