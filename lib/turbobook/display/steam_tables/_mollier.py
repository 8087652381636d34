"""The Mollier chart on a sheet of A4, to a scale that a ruler reads."""

import base64
import io
import math
import os
from functools import cache
from typing import Any

import matplotlib
import numpy as np
from matplotlib.axes import Axes
from matplotlib.ticker import MultipleLocator

from turbobook import steam
from turbobook._language import current, decimal, tr, translate
from turbobook._results.tables import format_number
from turbobook.display._drawing.picture import Picture
from turbobook.display._drawing.style import BLUE, GREEN, INK, RC, RED
from turbobook.display._drawing.svg import background
from turbobook.display._explorer import STATIC_VARIABLE
from turbobook.steam import State
from turbobook.units import MPa, celsius, kJ, kPa

_PAPER, _CORNER = (210, 297), (19, 34)  # [mm] the sheet, and the lower left of the axes
_S, _H = (5.5, 9.0), (1700, 4000)  # [kJ/(kg·K)], [kJ/kg]
_MM_PER_S, _MM_PER_H = 50, 0.1
_LOWEST, _HIGHEST, _HOTTEST = 1 * kPa, 30 * MPa, 700  # [Pa], [Pa], [°C]
_MAIN = [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000, 5000, 10_000, 20_000]  # [kPa]
_OTHER = [3, 4, 7.5, 15, 30, 75, 150, 300, 400, 600, 800, 1500, 2500, 3000, 3500, 4000, 4500]
_OTHER += [6000, 8000, 12_500, 15_000, 25_000, 30_000]
_TEXT = 6.0  # [pt]
_DASHED, _DOTTED = (0, (9, 1.5)), (0, (2.5, 1.5))  # the families differ in black and white too
_ALT = tr(
    "The Mollier chart of steam from 1700 to 4000 kJ/kg, finely ruled, with isobars from 1 kPa to "
    "30 MPa, isotherms every 25 °C up to 700 °C, and lines of quality from 0.70 to 0.98."
)


def _curve(ax: Axes, path: State, colour: str, width: float, dash: Any = "-") -> None:
    ax.plot(path.s / kJ, path.h / kJ, color=colour, lw=width, ls=dash)


def _label(ax: Axes, text: str, colour: str, here: State, ahead: State) -> None:
    """Text on a curve at ``here``, turned towards the nearby state ``ahead``."""
    if not (_S[0] + 0.07 < here.s / kJ < _S[1] - 0.07 and here.h / kJ > _H[0] + 20):
        return
    slope = (ahead.h - here.h) * _MM_PER_H / ((ahead.s - here.s) * _MM_PER_S)
    ax.text(
        float(here.s / kJ),
        float(here.h / kJ),
        decimal(text),
        color=colour,
        fontsize=_TEXT,
        ha="center",
        va="center_baseline",
        rotation=math.degrees(math.atan(slope)),
        rotation_mode="anchor",
        bbox={"fc": "white", "ec": "none", "pad": 0.2},
    )


def _isobars(ax: Axes) -> None:
    for p in sorted(kPa * p for p in _MAIN + _OTHER):
        main, top = p / kPa in _MAIN, float(steam.state(p=p, T=celsius(_HOTTEST)).s)
        dry = float(steam.state(p=p, x=1.0).s) if p < steam.P_CRITICAL else 5 * kJ
        path = steam.state(p=p, s=np.append(min(5 * kJ, dry), np.linspace(dry, top, 60)))
        _curve(ax, path, BLUE, 0.8 if main else 0.45)
        t = 630 if p / MPa in (3.5, 4.5) else 675  # these two stand clear of their neighbours
        places = [min(float(steam.state(p=p, T=celsius(t)).s), 8.88 * kJ)]
        if p <= 300 * kPa:
            places.append(float(steam.state(p=p, x=0.75).s))
        if 100 * kPa <= p <= 3 * MPa:
            places.append(float(steam.state(p=p, T=celsius(275 if p > 400 * kPa else 225)).s))
        unit = "MPa" if p >= 100 * kPa else "kPa"
        decimals = len(f"{p / (MPa if unit == 'MPa' else kPa):g}".partition(".")[2])
        for s in places:
            text = f"{format_number(p, unit, decimals)} {unit}"
            _label(ax, text, BLUE, steam.state(p=p, s=s), steam.state(p=p, s=s + 1))


def _isotherms(ax: Axes) -> None:
    for t in range(25, _HOTTEST + 1, 25):
        T = float(celsius(t))
        top = steam.state(T=T, x=1.0).p * (1 - 1e-5) if T < steam.T_CRITICAL else _HIGHEST
        path = steam.state(p=np.geomspace(top, _LOWEST, 120), T=T)
        _curve(ax, path, RED, 0.4 if t % 100 else 0.8, _DASHED)
        edge = float(np.interp(_S[1] * kJ, path.s, path.h)) / kJ
        ax.text(_S[1] + 0.02, edge, f"{t} °C", color=RED, fontsize=_TEXT + 0.5, va="center")
        p = 1.22 * MPa
        if t % 50 == 0 and t < 650 and 2 * p < top and t > 300:
            _label(ax, str(t), RED, steam.state(p=p, T=T), steam.state(p=0.99 * p, T=T))


def _qualities(ax: Axes) -> None:
    pressures = np.geomspace(_LOWEST, 20 * MPa, 120)
    for x in np.linspace(0.7, 0.98, 15):
        width = 0.4 if round(100 * x) % 10 else 0.8
        _curve(ax, steam.state(p=pressures, x=x), GREEN, width, _DOTTED)
        here, ahead = (steam.state(p=p * kPa, x=x) for p in (1.42, 1.43))
        _label(ax, format_number(x, "", 2), GREEN, here, ahead)
    _curve(ax, steam.state(p=pressures, x=1.0), INK, 1.4)


def _ruling(ax: Axes) -> None:
    for axis, major, minor in ((ax.xaxis, 0.25, 0.05), (ax.yaxis, 100, 20)):
        axis.set_major_locator(MultipleLocator(major))
        axis.set_minor_locator(MultipleLocator(minor))
    ax.xaxis.set_major_formatter(lambda s, _: format_number(s, "", 2))
    ax.grid(which="major", color="#999999", lw=0.35)
    ax.grid(which="minor", color="#CCCCCC", lw=0.2)
    ax.tick_params(labelsize=7.5)
    ax.spines[:].set_visible(True)
    ax.set_xlabel(translate("Entropy s [kJ/(kg·K)]"), fontsize=9)
    ax.set_ylabel(translate("Enthalpy h [kJ/kg]"), fontsize=9, labelpad=1)


def _key(ax: Axes) -> None:
    key = [
        (BLUE, "-", tr("Isobars: pressure p")),
        (RED, _DASHED, tr("Isotherms: temperature T [°C]")),
        (GREEN, _DOTTED, tr("Quality x")),
        (INK, "-", tr("Saturated vapour, x = 1")),
    ]
    for colour, dash, text in key:
        ax.plot([], [], color=colour, ls=dash, lw=1.0, label=translate(text))
    ax.legend(loc="lower right", fontsize=8, frameon=True, framealpha=1)
    ax.set_title(translate("Mollier chart of steam (IAPWS-IF97)"), fontsize=12)
    scale = tr(
        "Printed at 100 %, 1 mm of height is 10 kJ/kg, and 50 mm of width is 1 kJ/(kg·K).\n"
        "To check the print: from 2000 to 3000 kJ/kg is 100 mm."
    )
    ax.figure.text(0.5, 14 / _PAPER[1], translate(scale), ha="center", fontsize=8)


@cache
def _sheet(language: str) -> Picture:
    """One is kept for each ``language``, which must be the current one."""
    size = (_S[1] - _S[0]) * _MM_PER_S, (_H[1] - _H[0]) * _MM_PER_H
    left, bottom, width, height = np.divide([*_CORNER, *size], _PAPER * 2)
    with matplotlib.rc_context(RC):
        picture = Picture(figsize=(_PAPER[0] / 25.4, _PAPER[1] / 25.4))
        ax = picture.add_axes((left, bottom, width, height), xlim=_S, ylim=_H)
        for draw in (_ruling, _qualities, _isotherms, _isobars, _key):
            draw(ax)
    picture.alt = _ALT
    return picture


class MollierSheet:
    """The Mollier chart to print on A4. The site shows it with a link to its PDF file."""

    def pdf(self) -> bytes:
        """The sheet as a PDF file."""
        file = io.BytesIO()
        _sheet(current()).savefig(file, format="pdf", metadata={"CreationDate": None})
        return file.getvalue()

    def __repr__(self) -> str:
        return f"<Figure: {translate(_ALT)}>"

    def _repr_mimebundle_(self, **_: Any) -> dict[str, str]:
        bundle = {**_sheet(current())._repr_mimebundle_()[0], "text/plain": repr(self)}
        if not os.environ.get(STATIC_VARIABLE):
            return bundle
        data = base64.b64encode(self.pdf()).decode()
        text = translate("Download the chart to print (PDF, one A4 page)")
        link = (
            f'<p><a download="mollier-chart.pdf" href="data:application/pdf;base64,{data}">'
            f"{text}</a></p>"
        )
        return {**bundle, "text/html": link + background(_sheet(current()), translate(_ALT))}
