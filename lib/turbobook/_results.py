"""What results have in common: they are frozen, and show as tables in the textbook's units."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import field, fields
from typing import Any, TypeVar, overload

from turbobook._language import joined, tr, unit_name
from turbobook._tables import Table, format_number, heading


def shown(label: str, unit: str = "", decimals: int | None = None) -> Any:
    """A dataclass field that appears in the result's table, converted from SI to ``unit``."""
    return field(metadata={"shown": (label, unit, decimals)})


class Result:
    """Base of the frozen dataclasses that the physics returns."""

    def _shown(self) -> list[tuple[str, str, str, str]]:
        """Attribute, label, formatted value and unit of each field on show."""
        rows = []
        for item in fields(self):  # type: ignore[arg-type]
            if "shown" in item.metadata:
                label, unit, decimals = item.metadata["shown"]
                text = format_number(getattr(self, item.name), unit, decimals)
                rows.append((item.name, label, text, unit))
        return rows

    def _table(self) -> Table:
        rows = [(label, text, unit_name(unit), name) for name, label, text, unit in self._shown()]
        return Table((tr("Quantity"), tr("Value"), tr("Unit"), tr("Attribute")), rows)

    def _repr_html_(self) -> str:
        return self._table()._repr_html_()

    def _repr_mimebundle_(self, **_: Any) -> dict[str, str]:
        """The notebook stores this text, where ``repr`` would store sixteen unsteady digits."""
        return {"text/plain": repr(self._table())}


S = TypeVar("S", bound=Result)


class States(Sequence[S]):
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

    def __iter__(self) -> Iterator[S]:
        return iter(self._states)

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

    def _repr_html_(self) -> str:
        return self._table()._repr_html_()

    def __repr__(self) -> str:
        return repr(self._table())
