"""Text from programs that do not write Unicode: Windows code pages, and the Vietnamese TCVN3 and VNI."""

import codecs
import contextlib
import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator
from itertools import islice
from pathlib import Path

from checker.base.problems import Location
from checker.files.decode import decode, marked_encoding, not_text, read_pieces, tidy

_TCVN3 = str.maketrans(
    bytes.fromhex(
        "a1a2a3a4a5a6a7a8a9aaabacadae b5b6b7b8b9 bbbcbdbec6 c7c8c9cacb cccecfd0d1 d2d3d4d5d6 d7d8dcddde"
        "dfe1e2e3e4 e5e6e7e8e9 eaebecedee eff1f2f3f4 f5f6f7f8f9 fafbfcfdfe"
    ).decode("latin-1"),
    "ĂÂÊÔƠƯĐăâêôơưđàảãáạằẳẵắặầẩẫấậèẻẽéẹềểễếệìỉĩíịòỏõóọồổỗốộờởỡớợùủũúụừửữứựỳỷỹýỵ",
)
_TONES = "\u0301\u0300\u0309\u0303\u0323"
_VNI_MARKS = {
    **dict(zip("ùøûõï", _TONES, strict=True)),
    **{sign: "\u0302" + tone for sign, tone in zip("âáàåãä", ("", *_TONES), strict=True)},
    **{sign: "\u0306" + tone for sign, tone in zip("êéèúüë", ("", *_TONES), strict=True)},
}
_VNI_LETTERS = str.maketrans("ôöñæóòîÔÖÑÆÓÒÎ", "ơưđỉĩịỵƠƯĐỈĨỊỴ")
# What a Vietnamese model is likely to name, by which its encoding is recognised.
_WORDS = r"tầng|mái|hầm|lầu|trệt|lửng|móng|cột|dầm|vách|sàn|tải|tường|gió|động đất|bê tông|thép|tổ hợp"


def _vni(content: bytes) -> str:
    text = content.decode("latin-1").translate(_VNI_LETTERS)
    marked = re.sub(r"(?i)(?<=[aeouyơư])[^\x00-\x7f]", lambda found: _VNI_MARKS.get(found[0].lower(), found[0]), text)
    return unicodedata.normalize("NFC", marked)


_READERS: dict[str, Callable[[bytes], str]] = {
    "cp1252": lambda content: content.decode("cp1252", "replace"),
    "cp1258": lambda content: content.decode("cp1258", "replace"),
    "tcvn3": lambda content: content.decode("latin-1").translate(_TCVN3),
    "vni": _vni,
    **{
        page: lambda content, page=page: content.decode(page, "replace")
        for page in ("cp950", "cp936", "cp1251", "cp1256")
    },
}
ENCODINGS = tuple(_READERS)
_VIETNAMESE = ("cp1258", "tcvn3", "vni")


def other_readings(name: str, encoding: str | None = None) -> list[str]:
    """What a name may mean if a program took its legacy bytes for Western text, as Excel does with TCVN3 and VNI."""
    if name.isascii():
        return []
    readings = []
    for western in ("latin-1", "cp1252", "cp1258"):
        with contextlib.suppress(UnicodeEncodeError):
            content = name.encode(western)
            readings += [tidy(_READERS[each](content)) for each in filter(None, (encoding, *_VIETNAMESE))]
    return readings


def decode_exported(content: bytes, file: str, encoding: str | None = None) -> tuple[str, str | None]:
    """The text, and the encoding that was guessed where the file is not Unicode and none was stated."""
    if marked_encoding(content):
        return decode(content, file), None
    try:
        return tidy(content.decode("utf-8")), None
    except UnicodeDecodeError:
        if encoding:
            return tidy(_READERS[encoding](content)), None
    guess = _guess([content])
    return tidy(_READERS[guess](content)), guess


def _guess(pieces: Iterable[bytes]) -> str:
    lines = (line for piece in pieces if not piece.isascii() for line in piece.splitlines() if not line.isascii())
    sample = b"\n".join(islice(lines, 500))
    scores = {name: len(re.findall(_WORDS, tidy(_READERS[name](sample)).lower())) for name in _VIETNAMESE}
    return max(scores, key=lambda name: scores[name])


def stream_exported(path: Path, limit: int, encoding: str | None = None) -> Iterator[str]:
    """The text of `decode_exported`, some whole lines at a time, for a file too large to hold."""
    marked = marked_encoding(next(read_pieces(path, limit), b""))
    try:
        for _ in codecs.iterdecode(read_pieces(path, limit), marked or "utf-8"):
            pass
    except UnicodeError:
        if marked:
            raise not_text(Location(str(path))) from None
        read = _READERS[encoding or _guess(read_pieces(path, limit))]
        pieces = _whole_lines(codecs.iterdecode(read_pieces(path, limit), "latin-1"))
        return (tidy(read(piece.encode("latin-1"))) for piece in pieces)
    return map(tidy, _whole_lines(codecs.iterdecode(read_pieces(path, limit), marked or "utf-8")))


def _whole_lines(pieces: Iterable[str]) -> Iterator[str]:
    held: list[str] = []
    for piece in pieces:
        # A last carriage return may be the first half of a line's end.
        if end := max(piece.rfind("\n"), piece.rfind("\r", 0, -1)) + 1:
            yield "".join([*held, piece[:end]])
            held.clear()
        held.append(piece[end:])
    yield "".join(held)
