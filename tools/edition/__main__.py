"""The Italian edition: ``python -m tools.edition COMMAND``."""

import argparse
import sys

from tools.edition import catalogues, checks, pages, spelling
from tools.pages import ROOT
from turbobook._language.catalogue import read

_COMMANDS = {
    "todo": "list what needs translating or correcting",
    "update": "add the new English texts to the catalogues, and drop the old",
    "spell": "list the words that hunspell does not know",
    "write": "write the Italian notebooks under it/, but keep any that has been changed",
}


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m tools.edition")
    commands = parser.add_subparsers(dest="command", required=True)
    for name, purpose in _COMMANDS.items():
        command = commands.add_parser(name, help=purpose)
        if name != "write":
            command.add_argument("only", nargs="*", help="parts of the catalogues' paths")
    args = parser.parse_args()
    if args.command == "write":
        print(pages.report(pages.write(pages.translated())))
        return
    wanted = catalogues.wanted()
    chosen = {
        path: texts
        for path, texts in wanted.items()
        if not args.only or any(part in path.relative_to(ROOT).as_posix() for part in args.only)
    }
    if not chosen:
        sys.exit(f"no catalogue has {' or '.join(args.only)} in its path")
    if args.command == "spell":
        if not spelling.is_available():
            sys.exit("install hunspell and its Italian dictionary, it_IT")
        found = spelling.unknown(chosen)
    else:
        if args.command == "update":
            known = {key: new for path in wanted for key, new in read(path) if new}
            for path in chosen:
                catalogues.update(path, chosen[path], known)
        found = [
            f"{path.relative_to(ROOT).as_posix()}: {fault}"
            for path, texts in chosen.items()
            for fault in checks.faults(path, texts)
        ]
    print("\n".join(found) or "Nothing to do.")
    sys.exit(bool(found) and args.command != "update")


if __name__ == "__main__":
    main()
