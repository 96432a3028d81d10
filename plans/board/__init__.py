"""The planning board: what its scripts read, and the edits that they send."""
