"""The paper's descent, and the exact solver."""
