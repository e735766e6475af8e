"""Readers for the files that users bring. Every error names the file, the line and the cause."""
