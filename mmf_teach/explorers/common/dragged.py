"""An explorer in which a point is dragged."""

from ...model import Pair
from ...stage import Explorer


class Dragged(Explorer):
    @property
    def x(self) -> Pair | None:
        """Where the point has been put."""
        return self.state["point"]
