def select(n: int, k: int) -> int:
    answer = 0
    for i in range(n):
        smaller = 0
        for j in range(n):
            if less(j, i):
                smaller += 1
        if smaller == k - 1:
            answer = i
    return answer
