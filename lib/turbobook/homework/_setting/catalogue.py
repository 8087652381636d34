"""Finding problems, built in or in a teacher's file, and trying them on many variants."""

import difflib
import pkgutil
import re
import runpy
import traceback
from collections import Counter
from collections.abc import Sequence
from functools import cache
from importlib import import_module
from pathlib import Path

from turbobook.homework import problems
from turbobook.homework._answering.scheme import Scheme
from turbobook.homework._problem import OwnProblem, Problem, Variant
from turbobook.homework._progress import progress


@cache
def built_in() -> dict[str, Problem]:
    """Every module of ``problems``, by id: the exercises, the examples, then the rest."""
    names = [m.name for m in pkgutil.iter_modules(problems.__path__) if not m.name.startswith("_")]
    found = [import_module(f"{problems.__name__}.{name}").problem for name in names]
    found.sort(key=lambda p: (not p.id[0].isdigit(), not p.id.startswith("example-"), p.id))
    return {problem.id: problem for problem in found}


def find(names: Sequence[str]) -> list[Problem]:
    """The problems that the command line names, by id or by file."""
    found = [_from_file(Path(name)) if name.endswith(".py") else _by_id(name) for name in names]
    for problem_id, count in Counter(problem.id for problem in found).items():
        if count > 1:
            raise ValueError(f"problem {problem_id} is named {count} times")
    return found


def _by_id(name: str) -> Problem:
    known = built_in()
    wanted = re.sub(r"^(exercise|esercizio)-", "", name.lower().strip(",").replace(",", "."))
    for candidate in (wanted, f"example-{wanted}"):
        if candidate in known:
            return known[candidate]
    close = difflib.get_close_matches(wanted, known, n=1)
    raise ValueError(
        f"there is no problem {name!r}{f' (did you mean {close[0]}?)' if close else ''}; "
        "`turbobook homework list` shows them, and a file of your own ends in .py"
    )


def _from_file(path: Path) -> Problem:
    if not path.is_file():
        raise ValueError(f"there is no problem file {path}")
    try:
        problem = runpy.run_path(str(path)).get("problem")
    except Exception as error:  # the teacher's code may raise anything
        frames = traceback.walk_tb(error.__traceback__)
        lines = [f", line {n}" for frame, n in frames if frame.f_code.co_filename == str(path)]
        where = f"{path}{lines[-1] if lines else ''}"
        raise ValueError(f"{where}: {type(error).__name__}: {error}") from error
    if not isinstance(problem, Problem):
        raise ValueError(f"{path} must set `problem = Problem(...)`")
    return OwnProblem.of(problem)


def trials(problem: Problem, count: int) -> list[Variant]:
    """The template, then ``count`` seeded variants. One with no solution raises ``ValueError``."""
    drawn = (Variant.drawn(problem, "trial", str(n)) for n in progress(range(count), "Solving"))
    return [Variant.template(problem), *drawn]


def faults(variants: Sequence[Variant]) -> list[str]:
    """The listed slips that would pass as right in some of these variants of one problem."""
    passed: Counter[tuple[str, str]] = Counter()
    for variant in variants:
        for name, answer in variant.answers.items():
            scheme = Scheme.of(variant.problem.questions[name], answer)
            passed.update((name, slip) for slip, v in answer.slips.items() if scheme.is_right(v))
    return [
        f"{name}: “{slip}” passes as right in {count} of {len(variants)} variants"
        for (name, slip), count in passed.items()
    ]
