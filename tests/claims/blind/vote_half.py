"""Boyer-Moore vote with a counting pass."""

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
    if copies >= (n + 1) // 2:
        return c
    return -1
