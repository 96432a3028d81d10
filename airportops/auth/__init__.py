"""Logging in and out, passwords, and single sign-on."""
