"""The teacher's command: ``turbobook homework list``, ``make``, ``grade`` and ``try``."""

import argparse
import io
import os
import signal
import sys
from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path

from turbobook import __version__
from turbobook._install import addresses
from turbobook._language import LANGUAGES, speaking
from turbobook._results.tables import Table, with_unit
from turbobook.homework._answering.scheme import in_unit_of
from turbobook.homework._marking import feedback, grading, handing_back, marks_sheet, ours, reports
from turbobook.homework._platforms import roster
from turbobook.homework._saving import settled, together
from turbobook.homework._setting import catalogue, making, versions
from turbobook.homework._setting import record as answer_key
from turbobook.homework._setting.making import Target
from turbobook.homework._text import counted, one_line

__all__ = ["main"]

_TRIALS = 1000
_QUIZ_VARIANTS = 100
_LISTED = 15  # rows of the marks sheet that are repeated on the screen


def main(arguments: Sequence[str] | None = None) -> int:
    """Run the command. It returns 0, 1 if ``try`` finds a fault, or 2 for input that it refuses."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")  # a Windows code page has no η
    options = _parser().parse_args(arguments)
    try:
        return options.run(options) or 0
    except KeyboardInterrupt as error:
        _say("interrupted", error)
        return 128 + (error.args[0] if error.args else signal.SIGINT)
    except BrokenPipeError:  # as after `| head`
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    except OSError as error:
        message = f"{error.filename}: {error.strerror}" if error.filename else str(error)
        if isinstance(error, PermissionError):
            message += "; is it open in another program, or is its folder read-only?"
        _say(message, error)
    except ValueError as error:
        _say(str(error), error)
    return 2


def _say(message: str, error: BaseException) -> None:
    print(f"turbobook: {message}", *getattr(error, "__notes__", ()), sep="\n", file=sys.stderr)


def _warn(warnings: Sequence[str]) -> None:
    for warning in warnings:
        print(f"Warning: {warning}", file=sys.stderr)


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="turbobook", description="The teacher's tools.")
    parser.add_argument("--version", action="version", version=__version__)
    tools = parser.add_subparsers(required=True)
    homework = tools.add_parser("homework", help="set and mark homework")
    commands = homework.add_subparsers(required=True)
    problem = "an id from `list`, or a .py file of your own"

    def command(name: str, run: Callable[..., int | None], purpose: str) -> Callable[..., object]:
        """It returns the function that adds an argument to the command."""
        (added := commands.add_parser(name, help=purpose)).set_defaults(run=run)
        return added.add_argument

    command("list", _list, "show the built-in problems")

    add = command("make", _make, "write notebooks, a Moodle quiz, or sheets to print")
    add("--problems", nargs="+", action="extend", required=True, metavar="PROBLEM", help=problem)
    add("--out", type=Path, required=True, metavar="FOLDER", help="where to write the assignment")
    said = "the class list, or Moodle's grading worksheet; without it, one template for all"
    add("--roster", type=Path, metavar="FILE", help=said)
    add("--key", default="", help="any secret phrase; with a student's id, it fixes their numbers")
    add("--id-column", metavar="HEADING", help="the roster's column of ids, if it is not found")
    add("--name", help="the assignment's name (default: that of FOLDER)")
    add("--format", choices=list(_FORMATS), default="notebook", help="default: notebook")
    said = f"the sets of numbers for each problem of a Moodle quiz (default: {_QUIZ_VARIANTS})"
    add("--variants", type=int, metavar="N", help=f"{said}, or the lettered versions to print")
    said = "the repository or .whl file that the notebooks install turbobook from"
    default = "where this copy came from, if that is public"
    add("--library", metavar="ADDRESS", help=f"{said} (default: {default})")
    said = "of all that the students get, their feedback included (default: en)"
    add("--language", choices=LANGUAGES, default="en", help=said)
    add("--overwrite", action="store_true", help="replace the assignment that is in FOLDER")

    add = command("grade", _grade, "mark what was handed in")
    add("assignment", type=Path, help="the folder that `make` wrote")
    add("submissions", type=Path, nargs="+", help="folders, zips or notebooks")
    said = ".csv or .xlsx (default: marks.csv in the assignment)"
    add("--out", type=Path, metavar="FILE", help=said)
    add("--plain", action="store_true", help="UTF-8 with commas, for Moodle or a script, not Excel")
    said = "Moodle's grading worksheet or Canvas's gradebook, to fill in (default: the roster)"
    add("--gradebook", type=Path, metavar="FILE", help=said)

    add = command("try", _try, f"solve a problem, and {_TRIALS:,} variants of it")
    add("problem", help=problem)
    return parser


def _list(_: argparse.Namespace) -> None:
    rows = [(p.id, str(len(p.questions)), p.title) for p in catalogue.built_in().values()]
    print(Table(("Problem", "Questions", "Title"), rows))


def _make(options: argparse.Namespace) -> None:
    if options.variants is not None:
        if options.format not in ("moodle", "print"):
            raise ValueError("--variants needs --format moodle or --format print")
        if not 1 <= options.variants <= versions.MOST:
            raise ValueError(f"--variants {options.variants} must be from 1 to {versions.MOST}")
    name = one_line(options.name or options.out.resolve().name, 100)
    with speaking(options.language):
        _warn(_FORMATS[options.format](options, Target(options.out, name, options.overwrite)))


def _need_key(options: argparse.Namespace, asker: str) -> None:
    if not options.key.strip():
        what = "any secret phrase, which fixes the students' numbers"
        raise ValueError(f"{asker} needs --key: {what}")


def _roster(options: argparse.Namespace) -> roster.Roster:
    if not options.roster:
        return roster.Roster([])
    _need_key(options, "--roster")
    return roster.load(options.roster, options.id_column)


def _library(options: argparse.Namespace) -> str:
    return addresses.typed(options.library) if options.library else addresses.installed()


def _make_quiz(options: argparse.Namespace, target: Target) -> list[str]:
    _need_key(options, "--format moodle")
    problems, count = catalogue.find(options.problems), options.variants or _QUIZ_VARIANTS
    warnings = making.for_quiz(problems, count, options.key, target)
    print(
        f"Wrote {options.out / making.QUIZ}, which holds the answers: "
        f"{counted(count, 'variant')} of {counted(len(problems), 'problem')}."
    )
    print("Import it into Moodle's question bank, as “Moodle XML format”.")
    print("Then add to a quiz one random question from each category, with these marks:")
    for problem in problems:
        print(f"  {problem.id}: {sum(question.points for question in problem.questions.values())}")
    if options.roster:
        print("The roster was not used: Moodle gives each student a variant.")
    return warnings


def _make_paper(options: argparse.Namespace, target: Target) -> list[str]:
    out, count = options.out, options.variants or 0
    if count and options.roster:
        raise ValueError(
            "give --roster for a sheet for each student, or --variants for lettered versions, "
            "not both"
        )
    if count:
        _need_key(options, "--variants")
    students = _roster(options).students
    problems = catalogue.find(options.problems)
    warnings = making.for_paper(problems, students, count, options.key, target)
    what = counted(count, "version") if count else counted(len(students) or 1, "sheet")
    print(f"Wrote {out / making.SHEETS}: {what}. Print it from a browser, on one side.")
    if not students and not count:
        print("For different numbers, give --key with --roster or --variants.")
    print(f"Keep {out / making.KEY} to yourself: it has the answers and the solutions.")
    return warnings


def _make_nbgrader(options: argparse.Namespace, target: Target) -> list[str]:
    out, library = options.out, _library(options)
    problems = catalogue.find(options.problems)
    path = making.for_nbgrader(problems, options.key, target, library)
    print(f"Wrote {path}, which holds the answers.")
    print(f"Release it from {out} with: nbgrader generate_assignment {path.stem}")
    if options.roster:
        print("The roster was not used: nbgrader gives the whole class the same numbers.")
    return []


def _make_notebooks(options: argparse.Namespace, target: Target) -> list[str]:
    library, enrolled = _library(options), _roster(options)
    students, key = enrolled.students, options.key if options.roster else ""
    problems = catalogue.find(options.problems)
    paths, archive, warnings = making.for_students(problems, enrolled, key, target, library)
    if students:
        span = students[0] if len(students) == 1 else f"{students[0]} to {students[-1]}"
        print(f"Wrote {counted(len(paths), 'notebook')} in {paths[0].parent}: {span}.")
    else:
        print(f"Wrote {paths[0]}: one notebook for all, with the template's numbers.")
        print("For different numbers for each student, give both --roster and --key.")
    if archive:
        print(f"In Moodle, choose “Upload multiple feedback files in a zip” for {archive}.")
    if library:
        print(f"Where the library is missing or too old, a notebook installs it from {library}")
    else:
        print(
            "No public address of the library is known. A student who lacks it is told to get "
            "its .whl file from the book's site or from you; --library ADDRESS saves that step."
        )
    print(f"Keep {target.out / answer_key.NAME} to yourself: `grade` needs it.")
    return warnings


_FORMATS = {
    "notebook": _make_notebooks,
    "nbgrader": _make_nbgrader,
    "moodle": _make_quiz,
    "print": _make_paper,
}


def _grade(options: argparse.Namespace) -> None:
    with settled(options.assignment):
        record = answer_key.read(options.assignment)
        earlier, warnings = answer_key.earlier(options.assignment)
    _warn(warnings)
    if options.gradebook:
        record = replace(record, gradebook=roster.load(options.gradebook).gradebook)
        if not record.gradebook:
            raise ValueError(
                f"{options.gradebook} is neither Moodle's grading worksheet, in English or "
                "Italian, nor Canvas's gradebook"
            )
    marks = options.out or options.assignment / "marks.csv"
    if marks.suffix.lower() not in (".csv", ".xlsx"):
        raise ValueError(f"--out {marks} must end in .csv or .xlsx")
    left_over = marks_sheet.left_over_path(marks)
    folder = marks.with_name(f"{marks.stem}-feedback")
    summary = marks.with_name(f"{marks.stem}-summary.html")

    imports = handing_back.paths(marks)
    if options.gradebook and options.gradebook.resolve() in map(Path.resolve, imports):
        raise ValueError(f"{options.gradebook} would be written over; rename it")

    with together(marks.parent) as files:
        ours.check([marks], marks_sheet.is_marks_sheet, "a marks sheet")
        outputs = [marks, left_over, folder, summary, *imports]
        rows = grading.grade(record, earlier, options.submissions, outputs)
        files.update(dict.fromkeys(ours.feedback_in(folder)))
        files.update(marks_sheet.sheets(record, rows, marks, options.plain))
        pages = feedback.pages(record, rows)
        files.update({folder / name: page for name, page in pages.values()})
        next_steps = handing_back.add(record, rows, pages, marks, files)
        line, tables = reports.summary(record, rows)
        files[summary] = reports.summary_page(record, line, tables)
        ours.check(files, ours.is_output, "a file that `grade` wrote")

    print(line, *tables, sep="\n\n")
    if noted := [row for row in rows if row.remarks and (row.status != "missing" or row.private)]:
        noted.sort(key=lambda row: row.status != "disputed")
        print("\nTo look at")
        for row in noted[:_LISTED]:
            print(f"{row.student or row.file}: {row.status}: {row.remarks}")
        if len(noted) > _LISTED:
            print(f"and {len(noted) - _LISTED:,} more, in the marks sheet")
    print(f"\nMarks:    {marks}\nFeedback: {folder}\nSummary:  {summary}")
    if files[left_over]:
        print(f"Files that are on no student's row: {left_over}")
    if next_steps:
        print("", *next_steps, sep="\n")


def _try(options: argparse.Namespace) -> int:
    (problem,) = catalogue.find([options.problem])
    variants = catalogue.trials(problem, _TRIALS)
    rows = []
    for name, given in problem.givens.items():
        values = [variant.values[name] for variant in variants]
        shown = (values[0], min(values[1:]), max(values[1:]))
        rows.append((name, *(with_unit(f"{value:.10g}", given.unit) for value in shown)))
    for name, question in problem.questions.items():
        values = [variant.answers[name].value for variant in variants]
        shown = (values[0], min(values[1:]), max(values[1:]))
        rows.append((f"{name} ?", *(in_unit_of(question, value) for value in shown)))
    print(Table(("Name", "Template", "Lowest", "Highest"), rows, problem.title))
    different = len({tuple(variant.values.values()) for variant in variants[1:]})
    print(f"\nAll {_TRIALS:,} variants have a solution, and {different:,} are different.")
    for variant in variants:
        variant.solution()  # steps that fail, or disagree with the answers, stop here
    if problem.worked:
        print("The worked steps earn full marks in every variant.")
    faults = catalogue.faults(variants)
    print(*faults or ["Every listed slip fails in every variant."], sep="\n")
    return 1 if faults else 0
