"""Pure functions from results to plotly figures. Nothing here solves anything."""
