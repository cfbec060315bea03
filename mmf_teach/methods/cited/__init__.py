"""The standard forms of the ideas that the paper cites, and not the cited authors' algorithms.

They are for reading and for racing. `solve` is far faster, and takes any network.
"""
