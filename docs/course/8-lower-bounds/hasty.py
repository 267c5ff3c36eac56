from wordram import tape


def min_max(n: int) -> tuple:
    least = greatest = tape[0]
    for i in range(1, n):
        if tape[i] < least:
            least = tape[i]
        elif tape[i] > greatest:
            greatest = tape[i]
    return least, greatest
