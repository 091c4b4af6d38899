"""Bytes on disk to text and to trees that remember their lines."""
