"""One antenna's figures."""
