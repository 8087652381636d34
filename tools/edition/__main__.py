"""The Italian edition: ``python -m tools.edition COMMAND``."""

import argparse
import sys

from tools.edition import catalogues, checks, pages, spelling
from tools.pages import ROOT
from turbobook._language.catalogue import DamagedCatalogue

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
    chosen = {
        path: texts
        for path, texts in catalogues.wanted().items()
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
            catalogues.update_all(chosen)
        found = checks.todo(chosen)
    print("\n".join(found) or "Nothing to do.")
    sys.exit(bool(found) and args.command != "update")


if __name__ == "__main__":
    try:
        main()
    except DamagedCatalogue as error:
        sys.exit(str(error))
