"""The exhibit's figures. They hold no user's text, and no meaning rests on color."""
