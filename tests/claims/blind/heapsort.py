"""Heapsort on an array of positions."""

def positions(a, n):
    for i in range(n):
        a[i] = i

def sift(a, i, n):
    while 2 * i + 1 < n:
        c = 2 * i + 1
        if c + 1 < n and less(a[c], a[c + 1]):
            c += 1
        if not less(a[i], a[c]):
            return
        a[i], a[c] = a[c], a[i]
        i = c

def sort(n):
    a = array(n)
    positions(a, n)
    for i in range(n // 2):
        sift(a, n // 2 - 1 - i, n)
    for i in range(1, n):
        a[0], a[n - i] = a[n - i], a[0]
        sift(a, 0, n - i)
    for i in range(n):
        output(a[i])
