"""Every change to a plan, for pages, the API and commands alike."""
