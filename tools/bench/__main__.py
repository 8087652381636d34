"""Run every benchmark, or those named, and print a Markdown table."""

import argparse
import os
import platform
from collections.abc import Iterator

from tools.bench import book, homework, physics
from tools.bench.timing import Row


def _homework() -> Iterator[Row]:
    times = homework.measure()
    for step, what in (("make", "Making"), ("grade", "Marking")):
        few, many = times[f"{step}_300"], times[f"{step}_3000"]
        yield Row(
            f"{what} homework for 300 students",
            "Under 10 s; about 10× that for 3,000",
            f"{few:.1f} s; {many / few:.1f}×",
            few < 10 and many < 15 * few,
        )
    quiz = homework.quiz()
    yield Row(
        "A Moodle quiz of five problems, 100 variants each",
        "Under 15 s",
        f"{quiz:.1f} s",
        quiz < 15,
    )


BENCHMARKS = {
    "steam": physics.steam_sweep,
    "gas": physics.gas_sweep,
    "import": physics.imports,
    "jupyter": book.jupyter,
    "build": book.building,
    "homework": _homework,
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", help=", ".join(BENCHMARKS))
    names = parser.parse_args().names or list(BENCHMARKS)
    if unknown := set(names) - set(BENCHMARKS):
        parser.error(f"no benchmark {unknown.pop()!r}; there are: {', '.join(BENCHMARKS)}")
    print(f"{os.cpu_count()} cores, {platform.machine()}, Python {platform.python_version()}\n")
    print("| What | Target | Measured | Met |\n| --- | --- | --- | --- |")
    for name in names:
        for row in BENCHMARKS[name]():
            print(f"| {' | '.join(row[:3])} | {'yes' if row.met else '**no**'} |", flush=True)


if __name__ == "__main__":
    main()
