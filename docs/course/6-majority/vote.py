from wordram import tape


def majority(n: int) -> object:
    leader, lead = None, 0
    for x in tape:
        if lead == 0:
            leader = x
        lead += 1 if x == leader else -1
    votes = 0
    for x in tape:
        votes += x == leader
    return leader if votes > n // 2 else None
