"""Document objects. Their module paths, class names and property names are the file format."""
