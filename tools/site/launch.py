"""Launch buttons, for the repository named in ``_config.yml`` or by the git remote."""

from pathlib import Path
from typing import Any

from sphinx.application import Sphinx
from sphinx.config import Config
from sphinx.errors import ConfigError

from tools.edition.pages import FOLDER
from turbobook._install.addresses import PUBLIC_HOSTS, branch, public_remote, web_address


def complete(options: dict[str, Any], root: Path) -> None:
    """Fill in the theme's repository options, and leave only the buttons that can work."""
    setting = options.get("repository_url") or ""
    url = web_address(setting) if setting else public_remote(root)
    if setting and not url:
        raise ConfigError(
            f"repository.url in _config.yml is {setting!r}; "
            "write it as https://github.com/OWNER/REPOSITORY"
        )
    options["repository_url"] = url
    options["repository_branch"] = options.get("repository_branch") or branch(root) or "main"
    options["use_repository_button"] = url.startswith(PUBLIC_HOSTS)
    if not url:
        options["launch_buttons"] = {}
    elif options["launch_buttons"].get("jupyterhub_url"):
        options["launch_buttons"]["binderhub_url"] = ""
    if url and not url.startswith(PUBLIC_HOSTS):
        options["repository_provider"] = "gitlab"  # the theme insists on one; no link uses it


def _configure(app: Sphinx, config: Config) -> None:
    complete(config.html_theme_options, Path(app.srcdir))
    if config.language == "it":
        # The repository has no Italian notebooks. Binder writes them, but a hub does not.
        options, buttons = config.html_theme_options, config.html_theme_options["launch_buttons"]
        options["path_to_docs"] = FOLDER
        options["launch_buttons"] = {
            key: buttons[key] for key in ("binderhub_url", "notebook_interface") if key in buttons
        }


def setup(app: Sphinx) -> None:
    app.connect("config-inited", _configure)
