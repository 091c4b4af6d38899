"""The reports that are handed on: the page, the Word file and the workbook."""
