def fibonacci(i: int) -> int:
    if i < 2:
        return i
    return fibonacci(i - 1) + fibonacci(i - 2)


def select(n: int, k: int) -> int:
    assert fibonacci(33) == 3524578
    return 0
