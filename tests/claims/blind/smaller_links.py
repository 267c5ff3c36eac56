"""Nearest smaller keys by following earlier answers."""

def nearest_smaller(n):
    link = array(n)
    for i in range(n):
        j = i - 1
        while j >= 0 and compare(j, i) >= 0:
            j = link[j]
        link[i] = j
        output(j)
