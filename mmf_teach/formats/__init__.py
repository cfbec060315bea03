"""Networks in files. docs/files.md lists the formats and what is done with untidy ones."""

from .draft import Options
from .reading import parse_network, read_network
from .writing import network_text, write_atomically, write_network

__all__ = [
    "Options",
    "network_text",
    "parse_network",
    "read_network",
    "write_atomically",
    "write_network",
]
