"""Structured formats. Each fills ``Contents`` by its own rules, and guesses nothing."""
