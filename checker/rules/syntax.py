"""Expression text to a syntax tree. Only listed tokens pass, and the tree is never executed."""

import ast
import keyword
import re
import warnings

from checker.base import limits
from checker.base.problems import BadValueError
from checker.base.text import Text, shorten
from checker.rules.literals import DECIMAL

_KEYWORDS = ("if", "else", "and", "or", "not", "in", "for")
_NAME = r"[A-Za-z][A-Za-z0-9_]*"
_UNIT = rf"(?!(?:{'|'.join(_KEYWORDS)})\b)(?:%|°|[A-Za-z]+\d?(?:[./][A-Za-z]+\d?)*\b)"
_TOKEN = re.compile(
    rf"""\s*(?:
        (?P<number>{DECIMAL}(?:[ ]*{_UNIT})?)
      | (?P<name>{_NAME}(?:-[A-Za-z][A-Za-z0-9]*)*)
      | (?P<word>"[\w-]+"|'[\w-]+')
      | (?P<symbol><=|>=|==|!=|\*\*|[-+*/^<>()\[\],.≤≥×])
    )""",
    re.VERBOSE,
)
_SPELLINGS = {"^": "**", "≤": "<=", "≥": ">=", "×": "*"}
NUMBER_MARK, WORD_MARK = "#", "'"


def parse(text: str) -> ast.expr:
    """Numbers and words become string constants that start with their mark, and names are `ast.Name` nodes."""
    if len(text) > limits.EXPRESSION_CHARACTERS:
        raise _too_large()
    pieces, names, position, depth = list[str](), dict[str, str](), 0, 0
    while position < len(text.rstrip()):
        found = _TOKEN.match(text, position)
        if not found:
            raise _malformed(text[position:].strip())
        position, token = found.end(), found[found.lastgroup or 0]
        if found["number"]:
            if depth and "," in token:
                what = Text(
                    f"In brackets '{token}' could be one number or two.", f"Trong ngoặc, '{token}' có thể là hai số."
                )
                raise BadValueError(
                    what, Text("Use a point, or a space after the comma.", "Hãy dùng dấu chấm hoặc thêm dấu cách.")
                )
            token = repr(NUMBER_MARK + token)
        elif found["word"]:
            token = repr(WORD_MARK + token[1:-1])
        elif token == "for":
            token = "for _ in"
        elif found["name"] and token not in _KEYWORDS and ("-" in token or keyword.iskeyword(token)):
            names[f"_{len(names)}"] = token
            token = f"_{len(names) - 1}"
        depth += (token in "([") - (token in ")]")
        if depth > limits.EXPRESSION_DEPTH:
            raise _too_large()
        if pieces and (found["number"] or found["word"]) and pieces[-1][-1] in "'\"":
            raise _malformed(text[found.start() :].strip())
        pieces.append(_SPELLINGS.get(token, token))
    return _tree(" ".join(pieces), names, text)


def _tree(source: str, names: dict[str, str], text: str) -> ast.expr:
    try:
        with warnings.catch_warnings(action="ignore"):
            tree = ast.parse(source, mode="eval").body
    except SyntaxError:
        raise _malformed(text) from None
    except (RecursionError, MemoryError):
        raise _too_large() from None
    nodes: list[tuple[ast.AST, int]] = [(tree, 0)]
    for node, depth in nodes:
        if depth > limits.EXPRESSION_DEPTH:
            raise _too_large()
        if isinstance(node, ast.Name):
            node.id = names.get(node.id, node.id)
        elif isinstance(node, ast.Attribute):
            node.attr = names.get(node.attr, node.attr)
        nodes += [(child, depth + 1) for child in ast.iter_child_nodes(node)]
    return tree


def _malformed(text: str) -> BadValueError:
    return BadValueError(
        Text(f"This is not an expression: '{shorten(text)}'.", f"Biểu thức không hợp lệ: '{shorten(text)}'."),
        Text("Check its brackets and operators; equality is ==.", "Hãy kiểm tra ngoặc và toán tử; so sánh bằng là ==."),
    )


def _too_large() -> BadValueError:
    sizes = limits.EXPRESSION_CHARACTERS, limits.EXPRESSION_DEPTH
    return BadValueError(
        Text(
            "The expression passes the limit of {} characters or {} levels.".format(*sizes),
            "Biểu thức vượt giới hạn {} ký tự hoặc {} cấp.".format(*sizes),
        ),
        Text("Name its parts with let.", "Hãy đặt tên từng phần bằng let."),
    )
