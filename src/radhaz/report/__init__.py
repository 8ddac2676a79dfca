"""Results into text, data and documents."""
