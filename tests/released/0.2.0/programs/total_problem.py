TASK = "total"
ARGUMENTS = {"modulus": 97}


def generate(n, modulus):
    return [random.randrange(1000) for _ in range(n)]


def judge(keys, answer, modulus):
    assert answer == sum(keys) % modulus, "that is not the sum"
