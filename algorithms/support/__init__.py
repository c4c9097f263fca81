"""What the algorithms share: parameters, layers as arrays, outputs and styles."""
