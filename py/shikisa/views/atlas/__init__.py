"""The Atlas view, and the Munsell picker of every colour field."""
