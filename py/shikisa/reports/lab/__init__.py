"""The papers recomputed, and their methods run on a user's data."""
