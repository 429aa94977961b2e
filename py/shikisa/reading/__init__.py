"""From what people type and what instruments write, to arrays."""
