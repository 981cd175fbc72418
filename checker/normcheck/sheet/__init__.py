"""From `Ink` to what it means: drafting, with no file format in it."""
