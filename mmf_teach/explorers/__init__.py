"""One file for each explorer. `mmf_teach.explore` lists them."""
