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
# ---
def look_up():
    try:
        {}[1]
    except KeyError:
        pass


def select(n, k):
    a = [1, 2, 3]
    try:
        try:
            raise ValueError(f"{a.pop()}")
        except ValueError:
            look_up()
            raise
    except KeyError:
        print("the inner one")
    except ValueError:
        print("the outer one", a)
    try:
        try:
            assert n < 0, "too many"
        except AssertionError as error:
            print(error, f"({error})")
            raise error
    except AssertionError:
        print("again")
    return 0
# prints: the outer one [1, 2]
# prints: too many (too many)
# prints: again
