"""The two triangles of a rotor on one base, with each text put where no line passes.

Points are x + iy in m/s. ``inch`` is the number of m/s in an inch of the figure.
"""

from dataclasses import dataclass, field
from typing import Any

import numpy as np

from turbobook._results.tables import as_text, format_number
from turbobook.display._drawing.marks import Arrow, Label, Line, Mark
from turbobook.display._drawing.style import BLUE, GREEN, GREY, INK, RED
from turbobook.stage import Rotor

_AROUND = np.exp(1j * np.radians(np.arange(0, 360, 30)))


@dataclass
class Board:
    """Lines and texts on a strip from ``left`` to ``right``, along the blade speed.

    An ``upright`` board is drawn with u down the page and the flow to the right.
    """

    left: float
    right: float
    inch: float
    upright: bool
    marks: list[Mark] = field(default_factory=list)
    inked: Any = field(default_factory=lambda: np.empty(0, complex))
    written: Any = field(default_factory=lambda: np.empty(0, complex))

    def xy(self, points: Any) -> tuple[Any, Any]:
        return (-points.imag, -points.real) if self.upright else (points.real, points.imag)

    def line(self, points: Any, **style: Any) -> None:
        points = np.asarray(points, complex)
        style = {"colour": GREY, "width": 0.8, **style}
        self.marks.append(Line(*self.xy(points), **style))
        self._ink(np.linspace(points[:-1], points[1:], max(120 // len(points), 2)))

    def arrow(self, start: complex, end: complex, **style: Any) -> None:
        self.marks.append(Arrow(self.xy(start), self.xy(end), **style))
        self._ink(np.linspace(start, end, 80))

    def _ink(self, points: Any) -> None:
        self.inked = np.append(self.inked, points)

    def write(self, text: str, beside: Any, cost: Any, colour: str, along: complex = 0) -> None:
        """Put ``text`` in a free place near one of the points ``beside``, each at its ``cost``.

        It runs ``along`` a vector that is long enough to carry it.
        """
        wide, high = self._half(text)
        slanted = len(as_text(text)) > 3 and abs(along) > 2.4 * wide
        turn = along / abs(along) if slanted else 1j if self.upright else 1
        ways = np.array([1j, -1j]) if slanted else _AROUND
        edge = turn * ways / np.maximum(abs(ways.real) / wide, abs(ways.imag) / high)
        gaps = np.array([0.04, 0.08, 0.15, 0.25, 0.4, 0.6, 0.9][: 2 if slanted else None])
        offsets = edge + self.inch * gaps[:, None] * ways * turn
        places = np.asarray(beside)[:, None, None] + offsets
        price = np.asarray(cost)[:, None, None] + 3 * gaps[:, None] + 0.3 * (places.imag < 0)
        reach = abs((wide * turn).real) + abs((high * turn).imag)
        outside = (places.real - reach < self.left) | (places.real + reach > self.right)
        price[outside] = np.inf

        def covers(ink: Any, centre: Any) -> Any:
            apart = (ink - centre) / turn
            return np.maximum(abs(apart.real) - wide, abs(apart.imag) - high) < 0.025 * self.inch

        taken = np.zeros(places.size, bool)
        for best in np.argsort(price, axis=None, kind="stable")[: (~outside).sum()].tolist():
            if not taken[best] and len(under := self.inked[covers(self.inked, places.flat[best])]):
                taken |= covers(under[len(under) // 2], places.ravel())  # it rules out others too
            if taken[best]:
                price.flat[best] += 1000
                continue
            point, gap, way = np.unravel_index(best, places.shape)
            at = places.flat[best]
            leader = np.linspace(beside[point], at - edge[way], 8)
            if gaps[gap] < 0.1 or abs(self.written[:, None] - leader).min() > 0.05 * self.inch:
                break
            price.flat[best] += 10
        else:
            if slanted:
                return self.write(text, beside, cost, colour)
            point, gap, way = np.unravel_index(price.argmin(), places.shape)
            at = places[point, gap, way]
        if gaps[gap] > 0.1:
            self.line([beside[point], at - edge[way]], colour=colour, width=0.5)
        return self.label(text, at, colour, turn)

    def _half(self, text: str) -> Any:
        return np.array([0.034 * len(as_text(text)) + 0.02, 0.07]) * self.inch

    def label(self, text: str, at: complex, colour: str, turn: complex) -> None:
        """Write ``text`` centred on ``at``, in the direction ``turn``."""
        wide, high = self._half(text)
        slope = (np.angle(complex(*self.xy(complex(turn))), deg=True) + 89) % 180 - 89
        x, y = self.xy(at)
        self.marks.append(Label(x, y, text, colour=colour, size=9, angle_deg=slope, halo=False))
        box = np.linspace(-wide, wide, 12) + 1j * np.linspace(-high, high, 5)[:, None]
        self._ink(at + turn * box)
        self.written = np.append(self.written, at + turn * box)


def pair(board: Board, rotor: Rotor, first: int, *, values: bool, angles: bool, axial: str) -> None:
    """Draw a rotor's triangles on the base from 0 to u, numbering its edges from ``first``."""
    inch, u = board.inch, complex(rotor.inlet.u)
    edges = {first: rotor.inlet, first + 1: rotor.outlet}
    apexes = {n: complex(-edge.w_u, edge.c_x) for n, edge in edges.items()}
    share = np.linspace(0.1, 0.9, 17)
    texts: list[tuple[str, Any, Any, str, complex]] = []

    def named(name: str, value: Any, unit: str = "m/s") -> str:
        number = format_number(value, unit, 0) + "°" * (unit == "°")
        return f"{name} = {number}" if values else name

    def along(text: str, start: complex, end: complex, colour: str, best: float = 0.5) -> None:
        texts.append((text, start + share * (end - start), abs(share - best), colour, end - start))

    feet = [apex.real for apex in apexes.values()] if axial else []
    board.line([min([-0.6 * inch * angles, *feet]), max([u.real, *feet])], dash="--")
    board.arrow(0j, u, colour=GREEN)
    board.label(named("u", u.real), u / 2 - 0.11j * inch, GREEN, 1)
    for n, edge in edges.items() if angles else ():
        for name, angle, tip, colour in [
            ("α", edge.alpha_deg, u, BLUE),
            ("β", edge.beta_deg, 0j, RED),
        ]:
            room = 0.5 * abs(apexes[n] - tip)
            radius = min((0.5 if angle < 50 else 0.3) * inch if n == first else 0.2 * inch, room)
            arc = tip - radius * np.exp(-1j * np.radians(np.linspace(0, float(angle), 17)))
            board.line(arc, colour=colour, width=0.9)
            cost = abs(share - (0.5 if n == first else 0.7))
            texts.append((named(f"{name}_{{{n}}}", angle, "°"), arc, 0.5 * cost, colour, 0))
    for n, edge in edges.items():
        for name, speed, tip, colour in [("w", edge.w, 0j, RED), ("c", edge.c, u, BLUE)]:
            board.arrow(apexes[n], tip, colour=colour)
            along(named(f"{name}_{{{n}}}", speed), apexes[n], tip, colour, 0.35)
    for i, (n, edge) in enumerate(edges.items() if axial else ()):
        apex, below = apexes[n], -1j * (0.42 + 0.25 * i) * inch
        board.line([apex, apex.real + below], dash=":")
        board.line([u, u + below], dash=":")
        board.arrow(apex.real + below, u + below, width=0.9)
        along(named(f"c_{{{n}{axial}}}", edge.c_x), apex, apex.real, INK)
        along(named(f"c_{{{n}u}}", edge.c_u), apex.real + below, u + below, INK)
    # The axial component has the least room, so it chooses first.
    for text in sorted(texts, key=lambda text: text[3] != INK):
        board.write(*text)
