"""Widgets that tie controls to algorithms and figures. `mmf_teach.explore` lists them."""
