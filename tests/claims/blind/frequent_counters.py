"""Misra-Gries with a list of counters and a counting pass."""

def frequent(n, t):
    m = min(max(t - 2, 1), n)
    key = array(m)
    count = array(m)
    for i in range(n):
        found = -1
        free = -1
        for j in range(m):
            if count[j] == 0:
                free = j
            elif compare(key[j], i) == 0:
                found = j
        if found >= 0:
            count[found] += 1
        elif free >= 0:
            key[free] = i
            count[free] = 1
        else:
            for j in range(m):
                count[j] -= 1
    for j in range(m):
        if count[j] > 0:
            copies = 0
            for i in range(n):
                if compare(key[j], i) == 0:
                    copies += 1
            if copies > n // t:
                output(key[j])
