"""Our URDF: a valid tree for any parser, with its closures and springs in `sarrus:` elements."""
