"""What the pictures need computed: sections, corners, routes and races."""
