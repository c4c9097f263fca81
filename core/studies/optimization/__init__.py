"""What to put on given towers: power, height, antenna and delay."""
