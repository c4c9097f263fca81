"""The JSON documents that users store."""

from .versioned import DocumentFormat

__all__ = ["DocumentFormat"]
