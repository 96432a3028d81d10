"""Gate assignment without Django: the rules, the methods and their explanations."""
