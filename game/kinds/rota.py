"""Rota: how a kind of thing takes turns with others along a chain of islands."""

from typing import NamedTuple


class Rota(NamedTuple):
    """It comes on one island in `every`. Kinds whose `turn` differs never meet."""

    every: int = 1
    turn: int = 0

    def includes(self, island_number: int) -> bool:
        return island_number % self.every == self.turn


ALWAYS = Rota()
EVEN_ISLANDS, ODD_ISLANDS = Rota(2, 0), Rota(2, 1)
