"""Trips and shares as a board reads them."""

from ..base.words import NOTHING, amount, share

__all__ = ["NOTHING", "amount", "share"]
