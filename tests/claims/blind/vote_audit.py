"""Boyer-Moore vote that now and then audits its count by sorting."""

def positions(a, n):
    for i in range(n):
        a[i] = i

def merge_sort(a, b, lo, hi):
    if hi - lo < 2:
        return
    mid = (lo + hi) // 2
    merge_sort(a, b, lo, mid)
    merge_sort(a, b, mid, hi)
    i = lo
    j = mid
    for p in range(lo, hi):
        if j == hi or (i < mid and less(a[i], a[j])):
            b[p] = a[i]
            i += 1
        else:
            b[p] = a[j]
            j += 1
    for p in range(lo, hi):
        a[p] = b[p]

def majority(n):
    c = 0
    lead = 0
    for i in range(n):
        if lead == 0:
            c = i
            lead = 1
        elif compare(i, c) == 0:
            lead += 1
        else:
            lead -= 1
    copies = 0
    for i in range(n):
        if compare(i, c) == 0:
            copies += 1
    if random(lg(n)) == 0:
        a = array(n)
        b = array(n)
        positions(a, n)
        merge_sort(a, b, 0, n)
        assert copies <= n // 2 or compare(a[n // 2], c) == 0
    if copies > n // 2:
        return c
    return -1
