def select(n: int, k: int) -> int:
    cells = array(100000)
    total = 0
    for again in range(30):
        for i in range(2, 100000):
            total = (total * 31 + i) % 1000003
            if cells[i] != again + 1:
                for j in range(i + i, 100000, i):
                    cells[j] = again + 1
    assert total > 0
    return 0
