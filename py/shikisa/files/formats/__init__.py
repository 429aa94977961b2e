"""Structured formats. Each fills ``Readings`` by its own rules, and guesses nothing."""
