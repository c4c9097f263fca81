"""The models: a module or a package for each."""
