"""Where to put transmitters."""
