"""The reverse problem: where a transmitter stands, from readings of it at known places."""
