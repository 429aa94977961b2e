"""What every reader needs of text: its encoding, its numbers, and what it states."""
