"""Minimum and maximum by pairs."""

def min_max(n):
    lo = 0
    hi = 0
    for i in range(1, n - 1, 2):
        x, y = i, i + 1
        if less(y, x):
            x, y = y, x
        if less(x, lo):
            lo = x
        if less(hi, y):
            hi = y
    if n % 2 == 0:
        if less(n - 1, lo):
            lo = n - 1
        elif compare(hi, n - 1) < 0:
            hi = n - 1
    return lo, hi
