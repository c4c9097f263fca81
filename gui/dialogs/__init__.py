"""Widgets of the Processing dialogs. A parameter's metadata names the class that makes its own."""
