"""The tables as they are shown: small blocks that fit a phone, with links to jump among them."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from importlib.resources import files
from itertools import groupby

from turbobook._language import refusal, tr, translate
from turbobook._results.tables import Table, as_html
from turbobook.display.steam_tables import _grid as grid
from turbobook.display.steam_tables._grid import unit
from turbobook.display.steam_tables._places import same
from turbobook.units import MPa, celsius, kPa


@dataclass(frozen=True)
class _Block:
    table: str
    name: str
    columns: Sequence[tuple[str, str]]  # symbol and unit
    rows: Sequence[Sequence[str]]

    @property
    def caption(self) -> str:
        return tr("Table {table}, {name}").format(table=self.table, name=self.name)

    @property
    def anchor(self) -> str:
        words = self.name.replace("°", "").replace(",", ".").split()
        return "-".join(["table", self.table, *words]).lower()

    def text(self) -> str:
        header = [f"{symbol} [{shown}]" for symbol, shown in self.columns]
        return repr(Table(header, self.rows, self.caption))

    def html(self, index: str) -> str:
        """With the anchor of an ``index``, the block has its own, and a link back."""
        symbols = "".join(f"<th>{as_html(symbol)}</th>" for symbol, _ in self.columns)
        units = "".join(
            f'<th colspan="{len(list(run))}">{shown}</th>'
            for shown, run in groupby(shown for _, shown in self.columns)
        )
        rows = "".join(f"<tr><td>{'</td><td>'.join(row)}</td></tr>" for row in self.rows)
        anchor = index and f' id="{self.anchor}"'
        back = index and f' <a href="#{index}">' + as_html("index") + "</a>"
        return (
            f'<div class="block"{anchor}><p><b>{as_html(self.caption)}</b>{back}</p>\n'
            f"<table><thead><tr>{symbols}</tr><tr>{units}</tr></thead>\n"
            f"<tbody>{rows}</tbody></table></div>"
        )


@dataclass(frozen=True, repr=False)
class Blocks:
    """One of the tables, or a part of it. It shows itself in a notebook and in a terminal."""

    _blocks: Sequence[_Block]
    _indexed: bool

    def __repr__(self) -> str:
        return "\n\n".join(block.text() for block in self._blocks)

    def _repr_html_(self) -> str:
        style = " ".join(files(__package__).joinpath("tables.css").read_text("utf-8").split())
        index = f"index-{self._blocks[0].table.lower()}" if self._indexed else ""
        links = "".join(
            f'<a href="#{block.anchor}">{as_html(block.name)}</a> ' for block in self._blocks
        )
        return "\n".join(
            [
                f'<div class="steam-table"><style>{style}</style>',
                index and f'<p class="jump" id="{index}">{links}</p>',
                *(block.html(index) for block in self._blocks),
                "</div>",
            ]
        )


def _chosen(name: str, wanted: Iterable[float], held: Sequence[float], table: str) -> list[int]:
    """The position of each wanted value among those that a table holds."""
    positions = []
    for value in wanted:
        nearest = min(range(len(held)), key=lambda i: abs(held[i] - value))
        if not same(held[nearest], value):
            si = "Pa" if name == "p" else "K"
            raise refusal(
                "Table {table} does not list {name} = {value:g} {si}; the nearest is {nearest:g} "
                "{si}",
                table=table,
                name=name,
                value=value,
                si=si,
                nearest=held[nearest],
            )
        positions.append(nearest)
    return positions


def _saturation(by: str, only: Iterable[float] | None, cuts: Sequence[float]) -> Blocks:
    """A new block starts at each of the ``cuts``."""
    pairs = list(zip(grid.saturation(by, "f"), grid.saturation(by, "g"), strict=True))
    table, other = pairs[0][0].table, "T" if by == "p" else "p"
    if only is not None:
        pairs = [pairs[i] for i in _chosen(by, only, [f.values[by] for f, _ in pairs], table)]
        cuts = cuts[:1]

    blocks = []
    for _, run in groupby(pairs, lambda pair: sum(pair[0].values[by] >= cut for cut in cuts)):
        rows = list(run)
        first, last = rows[0][0], rows[-1][0]
        name = last.stated(by)
        if rows[1:]:
            name = tr("{low} to {high}").format(low=first.text(by), high=name)
        columns = [(n, unit(n, first.values[n])) for n in (by, other)]
        columns += [(f"{n}_{{{side}}}", unit(n, 0)) for n in "vhs" for side in "fg"]
        cells = [
            [f.text(by), f.text(other), *(end.text(n) for n in "vhs" for end in (f, g))]
            for f, g in rows
        ]
        blocks.append(_Block(table, name, columns, cells))
    return Blocks(blocks, only is None)


def table_a(*, p: Iterable[float] | None = None) -> Blocks:
    """Table A, saturation by pressure: all of it, or its rows for the pressures ``p`` [Pa]."""
    return _saturation("p", p, (100 * kPa, MPa, 7 * MPa))


def table_b(*, T: Iterable[float] | None = None) -> Blocks:
    """Table B, saturation by temperature: all of it, or its rows for the temperatures ``T`` [K]."""
    return _saturation("T", T, [float(celsius(t)) for t in (100, 200, 300)])


def _one_phase(table: str, only: Iterable[float] | None, T: tuple[float, float] | None) -> Blocks:
    held = grid.STEAM_PRESSURES if table == "C" else grid.WATER_PRESSURES
    pressures = held if only is None else [held[i] for i in _chosen("p", only, held, table)]
    blocks = []
    for p in pressures:
        rows = (grid.steam_block if table == "C" else grid.water_block)(p)
        cells = [
            [(translate("sat.") + " ") * bool(row.side) + row.text("T"), *map(row.text, "vhs")]
            for row in rows
            if T is None or T[0] - 1e-6 <= row.values["T"] <= T[1] + 1e-6
        ]
        if not cells:
            raise refusal(
                "Table {table} has no row at p = {p:g} Pa within T = {T} K", table=table, p=p, T=T
            )
        blocks.append(_Block(table, rows[0].stated("p"), [(n, unit(n, 0)) for n in "Tvhs"], cells))
    return Blocks(blocks, only is None)


def table_c(*, p: Iterable[float] | None = None, T: tuple[float, float] | None = None) -> Blocks:
    """Table C, superheated and supercritical steam.

    Args:
        p: only the blocks of these pressures [Pa]
        T: only the rows from the first of these temperatures to the second [K]
    """
    return _one_phase("C", p, T)


def table_d(*, p: Iterable[float] | None = None, T: tuple[float, float] | None = None) -> Blocks:
    """Table D, compressed water. The arguments are those of ``table_c``."""
    return _one_phase("D", p, T)
