"""The mechanism in 3D: what is drawn and from where, for the page and for images."""
