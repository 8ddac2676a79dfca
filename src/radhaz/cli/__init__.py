"""The `radhaz` command."""
