"""The routes for gates and for the rules of the apron."""
