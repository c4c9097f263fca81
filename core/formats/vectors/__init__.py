"""Vector files, written so that a full disk is noticed and other layers are kept."""
