"""PDF, Word and HTML, all made from the Markdown exhibit."""
