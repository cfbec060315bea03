"""The waits that the package chooses for itself, which make its output depend on the machine."""

import os

PATIENT_SECONDS = 600.0


def patience(seconds: float) -> float:
    """How long to wait before showing progress or giving up. MMF_TEACH_PATIENT=1 lengthens it."""
    return PATIENT_SECONDS if os.environ.get("MMF_TEACH_PATIENT") else seconds
