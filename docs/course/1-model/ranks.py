def select(n: int, k: int) -> int:
    below = array(n, lg(n))
    for i in range(n):
        for j in range(i):
            larger = i if less(j, i) else j
            below[larger] += 1
    i = 0
    while below[i] != k - 1:
        i += 1
    return i
