"""Single-frequency networks: OFDM reception, combined maps and static delays."""
