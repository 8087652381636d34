"""What results have in common: they are frozen, and show as tables in the textbook's units."""

from collections.abc import Mapping, Sequence
from dataclasses import field, fields
from functools import cache
from typing import Any, Self, overload

import numpy as np

from turbobook._checks import spread
from turbobook._language import joined, tr, unit_name
from turbobook._results.tables import Table, format_number, heading


def shown(
    label: str, unit: str = "", decimals: int | None = None, *, if_any: bool = False, **options: Any
) -> Any:
    """A dataclass field that appears in the result's table, converted from SI to ``unit``.

    With ``if_any`` it is a keyword that is zero by default, and then stays out of the table.
    """
    options |= {"default": 0.0, "kw_only": True} if if_any else {}
    return field(metadata={"shown": (label, unit, decimals), "if_any": if_any}, **options)


Row = tuple[str, str, str, str]  # attribute, label, formatted value and unit


class Tabulated:
    """Base of what shows as one table."""

    def _table(self) -> Table:
        raise NotImplementedError

    def _repr_html_(self) -> str:
        return self._table()._repr_html_()

    def __repr__(self) -> str:
        return repr(self._table())


class Result(Tabulated):
    """Base of the frozen dataclasses that the physics returns."""

    @classmethod
    def _spread(cls, shape: tuple[int, ...], *values: Any, **named: Any) -> Self:
        """With every field broadcast to ``shape``, so that all index alike."""
        named = {name: spread(value, shape) for name, value in named.items()}
        return cls(*(spread(value, shape) for value in values), **named)

    def _shown(self) -> list[Row]:
        return [
            self._row(f.name, *f.metadata["shown"])
            for f in fields(self)  # type: ignore[arg-type]
            if "shown" in f.metadata and (not f.metadata["if_any"] or np.any(getattr(self, f.name)))
        ]

    def _row(self, name: str, label: str, unit: str = "", decimals: int | None = None) -> Row:
        return name, label, format_number(getattr(self, name), unit, decimals), unit

    def _table(self) -> Table:
        # No catalogue has this context, so an attribute such as work keeps its name.
        rows = [(what, v, unit_name(u), tr(name, "code")) for name, what, v, u in self._shown()]
        return Table((tr("Quantity"), tr("Value"), tr("Unit"), tr("Attribute")), rows)

    def _repr_mimebundle_(self, **_: Any) -> dict[str, str]:
        """The notebook stores this text, where ``repr`` would store sixteen unsteady digits."""
        return {"text/plain": repr(self._table())}


@cache
def numbered(template: str, n: int) -> str:
    """The name of one of several states or parts. A program uses it as its English string."""
    return tr(template).format(n=n)


class States[S: Result](Tabulated, Sequence[S]):
    """The states of a cycle, in order.

    Look one up by position (``states[0]``), by its label in the figures (``states["3"]``) or
    by name (``states["turbine inlet"]``). A state with two roles answers to both names.
    """

    def __init__(self, named: Mapping[str, S], labels: Sequence[str] | None = None) -> None:
        unique = {id(state): state for state in named.values()}
        self._states = tuple(unique.values())
        self.labels = tuple(labels or (str(i + 1) for i in range(len(unique))))
        self.names = tuple(named)
        self._lookup = {**named, **dict(zip(self.labels, self._states, strict=True))}

    @overload
    def __getitem__(self, key: int | str) -> S: ...
    @overload
    def __getitem__(self, key: slice) -> Sequence[S]: ...
    def __getitem__(self, key: int | str | slice) -> S | Sequence[S]:
        if not isinstance(key, str):
            return self._states[key]
        if key not in self._lookup:
            raise KeyError(f"no state {key!r}; there are: {', '.join(self._lookup)}")
        return self._lookup[key]

    def __len__(self) -> int:
        return len(self._states)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, States) and self._lookup == other._lookup

    def __hash__(self) -> int:
        return hash(self._states)

    def label(self, name: str) -> str:
        """The label that the table and the figures give to the state called ``name``."""
        return next(label for label in self.labels if self[label] is self[name])

    def _table(self) -> Table:
        header = [heading(label, unit) for _, label, _, unit in self[0]._shown()]
        rows = []
        for label, state in zip(self.labels, self, strict=True):
            names = joined(", ", (name for name in self.names if self[name] is state))
            rows.append((label, names, *(text for _, _, text, _ in state._shown())))
        return Table((tr("State"), tr("Where"), *header), rows)
