"""Draw, load and save a network, and watch its two values."""
