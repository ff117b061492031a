"""The geometry of pictures, with no toolkit: lines and polygons as arrays of complex points."""
