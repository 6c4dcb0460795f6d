"""One reader for each format and closure convention. Each adds to a `Draft`."""
