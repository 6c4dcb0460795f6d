"""Curves, heat maps and histograms: what they hold and how they look, for the page and for images."""
