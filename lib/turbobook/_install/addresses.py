"""Where a student's pip can fetch this library. Never by name: on PyPI the name is not ours."""

import json
import re
import subprocess
from importlib.metadata import distributions
from pathlib import Path
from urllib.parse import quote, urlsplit

_REMOTE = re.compile(
    r"(?:(?:https?|ssh|git)://)?(?:[^@/]+@)?(?P<host>\w[\w.-]*\.\w+)(?::\d+)?[:/]"
    r"(?P<path>[\w.-]+(?:/[\w.-]+)+)/?"
)
_ARCHIVES = (".whl", ".zip", ".tar.gz")
# A remote elsewhere may well be private: its address has to be given by hand.
PUBLIC_HOSTS = ("https://github.com/", "https://gitlab.com/")


def web_address(remote: str) -> str:
    """The https address of a git remote, without credentials; empty if it has none."""
    match = _REMOTE.fullmatch(remote.strip())
    return f"https://{match['host']}/{match['path'].removesuffix('.git')}" if match else ""


def _git(root: Path, *arguments: str) -> str:
    try:
        done = subprocess.run(["git", *arguments], cwd=root, capture_output=True, text=True)
    except OSError:
        return ""
    return done.stdout.strip() if done.returncode == 0 else ""


def public_remote(root: Path) -> str:
    """The address of a clone's ``origin``, if that is on a public host."""
    url = web_address(_git(root, "remote", "get-url", "origin"))
    return url if url.startswith(PUBLIC_HOSTS) else ""


def branch(root: Path) -> str:
    return _git(root, "branch", "--show-current")


def of_repository(url: str, revision: str = "") -> str:
    """What pip takes for a repository. GitHub's archive spares the student installing git."""
    if url.startswith("https://github.com/"):
        return f"{url}/archive/{quote(revision or 'HEAD')}.zip"
    return f"git+{url}.git" + (revision and f"@{quote(revision)}")


def _of_archive(url: str) -> str:
    """A file on the web, without the user name and password that its address may hold."""
    parts = urlsplit(url)
    if parts.scheme in ("http", "https") and parts.hostname and parts.path.endswith(_ARCHIVES):
        return parts._replace(netloc=parts.netloc.rpartition("@")[2]).geturl()
    return ""


def typed(text: str) -> str:
    """The address of a wheel or a repository, as a teacher gives it."""
    text = text.strip().removeprefix("git+")
    if address := _of_archive(text):
        return address
    remote, *revision = re.split("(?:/-)?/tree/", text, maxsplit=1)  # as a browser shows a branch
    url = web_address(remote)
    if url and remote.startswith(("https://", "ssh://", "git@")) and not url.endswith(".html"):
        return of_repository(url, "".join(revision).strip("/"))
    raise ValueError(
        f"{text!r} is no address that students can install from; give that of the repository, "
        "as https://github.com/OWNER/REPOSITORY, or a link to a .whl file"
    )


def installed() -> str:
    """Where this copy came from, as pip recorded it; empty if students could not get there."""
    from urllib.request import url2pathname  # slow to import

    records = (found.read_text("direct_url.json") for found in distributions(name="turbobook"))
    record = json.loads(next(filter(None, records), '{"url": ""}'))
    if "dir_info" in record:
        root = Path(url2pathname(urlsplit(record["url"]).path))
        # A folder that was unzipped inside some other repository is not a clone of ours.
        url = public_remote(root) if (root / ".git").exists() else ""
        return url and of_repository(url, branch(root))
    if "vcs_info" in record:
        url = web_address(record["url"])
        public = url.startswith(PUBLIC_HOSTS)
        return of_repository(url, record["vcs_info"]["commit_id"]) if public else ""
    return _of_archive(record["url"])
