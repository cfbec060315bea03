"""For the lecturer: slides, the static site, homework and reports."""
