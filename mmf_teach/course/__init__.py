"""For the student: the exercises, and the launcher that opens the lessons."""
