"""The Lab's reports: the papers' results recomputed, and their methods run on a user's data."""
