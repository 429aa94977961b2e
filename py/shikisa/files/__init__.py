"""From what people type and what instruments write, to arrays.

bytes → ``formats`` or ``tables`` → ``Readings`` → ``colours``, under one condition
"""
