"""The Compare view: two typed colours and their difference."""
