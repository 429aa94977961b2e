"""Pass or fail: a specification, the standards, averaging, and the result's columns."""
