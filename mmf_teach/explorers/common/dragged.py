"""An explorer in which a point is dragged."""

from ...model.polygon import Pair
from ...stage.widget import Explorer


class Dragged(Explorer):
    @property
    def x(self) -> Pair | None:
        """Where the point has been put."""
        return self.state["point"]
