"""Few hand-set numbers lie between a reading and an alert, and each has a name."""

import ast
from pathlib import Path

CORE = Path(__file__).parents[2] / "custom_components/pv_pfd/core"
PATH = ["readings", "layout", "light", "scale", "week", "robust", "screen/*", "compare/*", "judge/*"]
MOST = 80
# The range of a temperature has no say in a shading alert.
NOT_ON_THE_PATH = 2


def numbers(node):
    """Yield the numbers that are choices: no index, no 0, 1 or 2, and no guard against dividing by 0."""
    if isinstance(node, ast.Subscript):
        yield from numbers(node.value)
    elif isinstance(node, ast.Constant):
        if type(node.value) in (int, float) and node.value not in (1, 2) and node.value > 1e-8:
            yield node
    elif not (isinstance(node, ast.ClassDef) and "IntEnum" in map(ast.unparse, node.bases)):
        for child in ast.iter_child_nodes(node):
            if not (isinstance(child, ast.keyword) and child.arg == "axis"):
                yield from numbers(child)


def test_at_most_eighty_numbers_are_set_by_hand_and_none_is_bare():
    named, bare = 0, []
    for file in (file for pattern in PATH for file in CORE.glob(f"{pattern}.py")):
        for statement in ast.parse(file.read_text(encoding="utf-8")).body:
            if isinstance(statement, ast.Assign | ast.AnnAssign):
                named += len(list(numbers(statement)))
            else:
                bare += [f"{file.name}:{each.lineno}: {each.value}" for each in numbers(statement)]
    assert not bare
    assert MOST / 2 < named - NOT_ON_THE_PATH <= MOST
