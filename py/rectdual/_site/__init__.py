"""Building the static site, from a checkout or from the installed package, and serving it."""
