"""Every explorer, under the name that the lessons use. Most take any small networks."""

from .explorers.convergence import both, convergence, levels
from .explorers.editor import editor
from .explorers.flows import FlowEditor as edit_flow
from .explorers.flows import compare, draw, matrices, zigzag
from .explorers.game import JamGame as jam_game
from .explorers.geometry import figure_1, polygon, polytope
from .explorers.hardness import dominoes, growth
from .explorers.programs import level, penalty, room
from .explorers.steps import stepper

__all__ = [
    "both",
    "compare",
    "convergence",
    "dominoes",
    "draw",
    "edit_flow",
    "editor",
    "figure_1",
    "growth",
    "jam_game",
    "level",
    "levels",
    "matrices",
    "penalty",
    "polygon",
    "polytope",
    "room",
    "stepper",
    "zigzag",
]
