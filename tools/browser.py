"""Chromium, for the tests, the previews and the benchmark."""

import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager

from playwright.sync_api import Browser, sync_playwright

# The headless shell opens a page in half the time that the whole browser takes.
_NAMES = ("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome", "chrome")
_QUIET = ["--disable-quic", "--disable-background-networking", "--disable-component-update"]
_FEATURES_OFF = (
    # Each new window would load these two hidden pages, which cost more than one of ours.
    "WebUIOmniboxPopup,WebUIOmniboxAimPopup,"
    # Playwright turns these off, but Chromium reads only the last list that it is given.
    "AimEnabled,AvoidCorsURLLoaderRestartOnRedirect,AvoidUnnecessaryBeforeUnloadCheckSync,"
    "DestroyProfileOnBrowserClose,HttpsFirstBalancedModeAutoEnable,HttpsUpgrades,LensOverlay,"
    "MediaRouter,NetworkTimeServiceQuerying,OptimizationHints,PaintHolding,PreconnectToSearch,"
    "SuppressFullscreenFromUnfocusedView,TcpPortRandomizationWin,ThirdPartyStoragePartitioning"
)


def find_chromium() -> str | None:
    """The browser named by the variable CHROMIUM, or else the first one on the PATH."""
    names = [os.environ["CHROMIUM"]] if os.environ.get("CHROMIUM") else _NAMES
    return next(filter(None, map(shutil.which, names)), None)


@contextmanager
def chromium() -> Iterator[Browser]:
    """A headless browser."""
    path = find_chromium()
    if path is None:
        raise RuntimeError("Chromium is not installed; install it, or set CHROMIUM to its path")
    with sync_playwright() as playwright:
        options = [*_QUIET, f"--disable-features={_FEATURES_OFF}"]
        browser = playwright.chromium.launch(executable_path=path, args=options)
        try:
            yield browser
        finally:
            browser.close()
