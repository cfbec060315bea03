"""The lessons' predictions. Each right answer, and each figure in a reply, is computed."""

from . import algorithm, flows, hardness, programs, repairs, roads
from .asking import predict

__all__ = ["algorithm", "flows", "hardness", "predict", "programs", "repairs", "roads"]
