class Empty(IndexError):
    pass


def first(items):
    if not items:
        raise Empty("no items")
    return items[0]


def select(n, k):
    for attempt in (lambda: first([]), lambda: {}[1], lambda: n // 0, lambda: [].pop(), lambda: min([]), lambda: 1):
        try:
            with phase("try"):
                print([attempt()])
        except LookupError:
            print("not there")
        except (ValueError, ZeroDivisionError):
            print("no value")
        else:
            print("fine")
    try:
        try:
            next(iter([]))
        except StopIteration:
            raise
    except Exception:
        print("raised again")
    return 0
# prints: not there
# prints: not there
# prints: no value
# prints: not there
# prints: no value
# prints: [1]
# prints: fine
# prints: raised again
