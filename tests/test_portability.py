"""Calls that work on the machine of the tests, and fail on installations that planners have."""

import ast
import sys

import pytest

from caresites.tests.support.data import ROOT

SOURCE = [
    *ROOT.glob("*.py"),
    *(p for part in ("core", "gis", "algorithms", "ui") for p in (ROOT / part).rglob("*.py")),
]
# Each came after Python 3.9, NumPy 1.20 or SciPy 1.5, or went with NumPy 2.
NOT_EVERYWHERE = {
    *("itertools.pairwise", "contextlib.chdir", "hashlib.file_digest", "datetime.UTC", "enum.StrEnum"),
    *("typing.Self", "typing.TypeAlias", "typing.ParamSpec", "typing.TypeGuard", "itertools.batched"),
    *(
        "numpy.typing.NDArray",
        "np.concat",
        "np.trapezoid",
        "np.cumulative_sum",
        "np.unique_counts",
        "np.astype",
    ),
    *("np.in1d", "np.trapz", "np.float_", "np.Inf", "np.NaN", "np.product", "np.row_stack", "np.bool"),
    *("sparse.csr_array", "sparse.csc_array", "sparse.coo_array", "sparse.eye_array", "sparse.diags_array"),
}
TYPES = {"None", "str", "int", "float", "bool", "list", "tuple", "dict", "Path"}
NEWER_KEYWORDS = {
    "zip": {"strict"},
    "dataclass": {"slots", "kw_only"},
    "field": {"kw_only"},
    "bisect": {"key"},
    "bisect_left": {"key"},
    "bisect_right": {"key"},
    "write_text": {"newline"},
    "quantile": {"method", "weights"},
    "percentile": {"method", "weights"},
    "unique": {"equal_nan", "sorted"},
    "isin": {"kind"},
    "argsort": {"stable"},
    "argmin": {"keepdims"},
    "argmax": {"keepdims"},
    "query": {"workers"},
    "query_ball_point": {"workers"},
}


def fault_in(node):
    if isinstance(node, ast.ImportFrom) and {f"{node.module}.{n.name}" for n in node.names} & NOT_EVERYWHERE:
        return "imports a name that some installations lack"
    if isinstance(node, ast.Attribute) and ast.unparse(node) in NOT_EVERYWHERE:
        return "uses a name that some installations lack"
    if isinstance(node, ast.BinOp) and isinstance(node.op, ast.BitOr) and ast.unparse(node.right) in TYPES:
        return "joins types with | outside an annotation, which Python 3.9 cannot"
    if not isinstance(node, ast.Call):
        return None
    name = getattr(node.func, "attr", None) or getattr(node.func, "id", None)
    keywords, first = {each.arg for each in node.keywords}, node.args[0] if node.args else None
    if keywords & NEWER_KEYWORDS.get(name, set()):
        return "uses a keyword that the oldest installations lack"
    if name in ("mkstemp", "mkdtemp", "NamedTemporaryFile", "TemporaryDirectory") and "dir" in keywords:
        return "hangs in an unwritable folder on Windows: use core/base/scratch.py"
    if name in ("csr_matrix", "csc_matrix") and _is_data_and_positions(first):
        return "keeps duplicates on SciPy 1.13.0: use coo_matrix(...).tocsr()"
    return None


def _is_data_and_positions(argument):
    """A pair of lengths is a shape, which makes an empty matrix."""
    if not isinstance(argument, ast.Tuple) or len(argument.elts) != 2:
        return False
    data, positions = argument.elts
    is_array = isinstance(data, ast.Call) and ast.unparse(data.func).startswith("np.")
    return isinstance(positions, ast.Tuple) or (is_array and not isinstance(positions, ast.Starred))


def faults_in(text):
    tree = ast.parse(text, feature_version=(3, 9))
    for node in ast.walk(tree):
        node.annotation = node.returns = None  # they are never evaluated
        if isinstance(node, ast.If) and ast.unparse(node.test) == "TYPE_CHECKING":
            node.body = []
    for node in ast.walk(tree):
        if fault := fault_in(node):
            yield f"line {node.lineno} {fault}"
        if isinstance(node, ast.Subscript) and isinstance(node.slice, ast.NamedExpr):
            before = text.splitlines()[node.slice.lineno - 1][: node.slice.col_offset]
            if not before.endswith(b"("):
                yield f"line {node.lineno} needs brackets round := on Python 3.9"


def test_the_source_has_no_call_that_fails_elsewhere():
    found = [
        f"{path.relative_to(ROOT)}: {fault}" for path in SOURCE for fault in faults_in(path.read_bytes())
    ]
    assert found == []


@pytest.mark.parametrize(
    "code",
    [
        "from numpy.typing import NDArray",
        "np.in1d(a, b)",
        pytest.param("a[b := c]", marks=pytest.mark.skipif(sys.version_info < (3, 10), reason="no syntax")),
        "Alias = Path | None",
        "zip(a, b, strict=True)",
        "tempfile.mkdtemp(dir=folder)",
        "sparse.csr_matrix((data, (i, j)))",
        "sparse.csr_matrix((np.ones(n), ends), shape)",
    ],
)
def test_each_kind_of_fault_is_found(code):
    assert len(list(faults_in(code.encode()))) == 1
