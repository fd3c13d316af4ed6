"""Runs in Pyodide, whose own Python must compile for it. Bytecode starts three times as fast."""

import marshal
import re
import warnings
from importlib.util import MAGIC_NUMBER
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

# Tests, type stubs, and the fonts that no figure is measured in.
_UNUSED = re.compile(r"/(tests?|benchmarks)/|\.(pyi|pxd|pyx)$|DejaVu|\.data/|/$")


def compile_archives(sources: str, targets: str) -> None:
    """Copy each archive of one folder to another, with bytecode in the place of source."""
    warnings.simplefilter("ignore", SyntaxWarning)
    for archive in Path(sources).iterdir():
        target = Path(targets, archive.stem.split("-")[0].lower() + ".zip")
        with ZipFile(archive) as source, ZipFile(target, "w") as compiled:
            for name in source.namelist():
                if not _UNUSED.search(name):
                    name, content = _compiled(name, source.read(name))
                    compiled.writestr(ZipInfo(name), content, ZIP_DEFLATED)


def _compiled(name: str, content: bytes) -> tuple[str, bytes]:
    if not name.endswith(".py"):
        return name, content
    code = compile(content, name, "exec", dont_inherit=True)
    return name + "c", MAGIC_NUMBER + bytes(12) + marshal.dumps(code)
