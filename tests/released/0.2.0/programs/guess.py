def majority(n):
    return 0
