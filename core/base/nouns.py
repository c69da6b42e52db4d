"""Counts with their nouns, for the sentences that have several or that would otherwise come twice."""

from __future__ import annotations

from .notice import Notice, areas, clients, say, sites

__all__ = ["areas", "clients", "sites"]


def roads(n: float) -> Notice:
    return say("{n} road", "{n} roads", n=n)


def places(n: float) -> Notice:
    return say("{n} place", "{n} places", n=n)


def visits(n: float) -> Notice:
    return say("{n} visit", "{n} visits", n=n)


def elements(n: float) -> Notice:
    return say("{n} element", "{n} elements", n=n)


def requests(n: float) -> Notice:
    return say("{n} request", "{n} requests", n=n)


def minutes(n: float) -> Notice:
    return say("{n} minute", "{n} minutes", n=n)


def moves(n: float) -> Notice:
    return say("{n} move", "{n} moves", n=n)


def segments(n: float) -> Notice:
    return say("{n} road segment", "{n} road segments", n=n)


def fixed_sites(n: float) -> Notice:
    return say("{n} fixed site", "{n} fixed sites", n=n)


def stops(n: float) -> Notice:
    return say("{n} mobile stop", "{n} mobile stops", n=n)
