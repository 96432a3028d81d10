"""Benchmarks of a running site, which each starts for itself on loopback."""
