"""Medians by sorting, and the mode by counting."""

from collections import Counter as _Counter


def _ordered(data: Iterable) -> list:
    items = sorted(data)
    if not items:
        raise ValueError("an empty list has no median")
    return items


def median_low(data: Iterable) -> object:
    items = _ordered(data)
    return items[(len(items) - 1) // 2]


def median_high(data: Iterable) -> object:
    items = _ordered(data)
    return items[len(items) // 2]


def median(data: Iterable) -> object:
    items = _ordered(data)
    half = len(items) // 2
    return items[half] if len(items) % 2 else (items[half - 1] + items[half]) / 2


def mode(data: Iterable) -> object:
    counts = _Counter(iter(data))
    return max(counts, key=counts.get)
