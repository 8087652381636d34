"""A tuple of results that shows as one table."""

from turbobook._results.tables import Table


class Listing[T](tuple[T, ...]):
    """Base of the tuples in a ``Turbine``."""

    def _table(self) -> Table:
        raise NotImplementedError

    def _repr_html_(self) -> str:
        return self._table()._repr_html_()

    def __repr__(self) -> str:
        return repr(self._table())
