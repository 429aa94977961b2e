"""Free tables, in text or a workbook: the only files whose meaning is detected."""
