"""What programs use of `sys`."""

maxsize = 2**63 - 1


def setrecursionlimit(limit: int) -> None:
    """--max-depth sets that."""
