"""Reports on a photograph."""
