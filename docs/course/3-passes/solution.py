HELD = 30


def select(n: int, k: int) -> int:
    """The first candidates of a pass are its pivots, and the rest of the pass ranks them."""
    pivots = elements(HELD)
    below = array(HELD)
    has_lower = has_upper = False
    while True:
        rewind()
        held = too_small = 0
        for i in range(n):
            x = read(i)
            if has_lower and not less(lower, x):
                too_small += 1
            elif not has_upper or less(x, upper):
                own = 0
                for p in range(held):
                    if less(x, pivots[p]):
                        below[p] += 1
                    else:
                        own += 1
                if held < HELD:
                    pivots[held], below[held] = x, own
                    held += 1
        for p in range(held):
            x, rank = pivots[p], too_small + below[p] + 1
            if rank == k:
                return position(x)
            if rank < k and (not has_lower or less(lower, x)):
                lower, has_lower = x, True
            if rank > k and (not has_upper or less(x, upper)):
                upper, has_upper = x, True
