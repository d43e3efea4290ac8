"""Text with markup, with one module or package for each format."""
