# lemma vote: comparisons <= n
def majority(n):
    leader = lead = 0
    with phase("vote"):
        for i in range(n):
            if lead == 0:
                leader = i
            lead += 1 if compare(i, leader) == 0 else -1
    copies = 0
    for i in range(n):
        if compare(i, leader) == 0:
            copies += 1
    return leader if 2 * copies > n else -1
