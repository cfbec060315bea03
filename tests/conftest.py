"""Settings for every test, and for each process that a test starts."""

import gc
import os
import sys

# These come before any import of NumPy or of the package.
os.environ["MMF_TEACH_PATIENT"] = "1"  # or a slow machine would print progress, and prove less
os.environ["OPENBLAS_NUM_THREADS"] = "1"  # idle threads spin, and the workers fill the cores
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)  # or each kernel would compile the package anew
sys.dont_write_bytecode = False

pytest_plugins = ["tests.support.selection", "tests.support.fixtures", "tests.support.hub"]


def pytest_collection_finish():
    gc.freeze()  # or every full collection would search the libraries and all the tests for garbage
