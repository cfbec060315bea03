"""Networks in files. docs/files.md lists the formats and what is done with untidy ones."""

from .class_lists import read_class_list
from .draft import Reading
from .options import ReadOptions
from .reading import parse_network, read_network
from .writing import network_text, write_network

__all__ = [
    "ReadOptions",
    "Reading",
    "network_text",
    "parse_network",
    "read_class_list",
    "read_network",
    "write_network",
]
