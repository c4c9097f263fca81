"""The Processing provider and its bundled workflows."""

from .provider import IsofieldProvider

__all__ = ["IsofieldProvider"]
