"""The files that users bring and take. Every error names the file, the line and the cause."""
