"""Little space, but a pass for each key."""


def frequent(n, t):
    return [tape[i] for i in range(n) if tape.count(tape[i]) * t > n and tape.index(tape[i]) == i]
