"""Labeled numbers out of documents."""
