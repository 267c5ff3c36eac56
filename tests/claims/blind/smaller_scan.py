"""Nearest smaller keys by scanning left from the previous answer."""

def nearest_smaller(n):
    j = -1
    output(-1)
    for i in range(1, n):
        if compare(i - 1, i) < 0:
            j = i - 1
        else:
            while j >= 0 and compare(j, i) >= 0:
                j -= 1
        output(j)
