"""From what a file says to colours under one condition, checked against the file itself."""
