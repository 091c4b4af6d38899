"""Equal parts of compiled expressions made one, so that each is stored, restored and evaluated once.

Packs whose examples are to be tested must be left as compiled, since a mutation changes one part alone.
"""

from collections.abc import Hashable, Sequence

from checker.facts.values import Type
from checker.rules.nodes import Defined, Node, walk
from checker.rules.rule import Pack


def share_equal_parts(packs: Sequence[Pack]) -> None:
    checks = [part for pack in packs for rule in pack.rules for part in (rule.when, rule.check)]
    definitions = [Defined(definition) for pack in packs for definition in pack.definitions.values()]
    types: dict[Type, Type] = {}
    firsts: dict[Hashable, Node] = {}
    shared: dict[Node, Node] = {}
    for node in walk(*checks, *definitions):
        node.type = types.setdefault(node.type, node.type)
        if not isinstance(node, Defined):
            node.children = tuple(shared[child] for child in node.children)
        shared[node] = firsts.setdefault(_contents(node), node)
    for pack in packs:
        pack.rules[:] = [
            rule._replace(when=rule.when and shared[rule.when], check=rule.check and shared[rule.check])
            for rule in pack.rules
        ]


def _contents(node: Node) -> tuple[object, ...]:
    names = (name for kind in type(node).__mro__ for name in vars(kind).get("__slots__", ()))
    return type(node), *(getattr(node, name) for name in names)
