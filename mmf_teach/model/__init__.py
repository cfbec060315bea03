"""Networks, polygons and certificates. Nothing here calls a solver or draws."""
