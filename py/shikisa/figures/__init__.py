"""Figures and tables as plain data, which the page, the terminal and Matplotlib all show."""
