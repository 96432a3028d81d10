"""Writes to users, tokens, airports and members, shared by pages, the API and commands."""
