def select(n, k):
    a = [1, 2]
    print(f"{n} of {k:3}|{k:<3}|{k:^5}|{-k:04d}|{n * 1000:,}|{n / 4:.2f}|{1 / 4:.0%}|{n=}|{{}}|{'s'!r}|{tape[1]:>4}")
    print(f"{a} then {a.pop()}", a, sep=" -- ", end="!\n")
    print("n is " + str(n), "%d and %s" % (k, a), "{} {:3}".format(1, 2), "-" * 3, " ".join(map(str, tape)), *a)
    print(["it's", "two\nlines"], "yes" if n else "no", None, True, tape[:2], (1.0, 2**40))
    print()
    return 0
# prints: 9 of   5|5  |  5  |-005|9,000|2.25|25%|n=9|{}|'s'| -10
# prints: [1, 2] then 2 -- [1]!
# prints: n is 9 5 and [1] 1   2 --- 30 -10 20 30 5 0 20 30 7 1
# prints: ["it's", 'two\nlines'] yes None True [30, -10] (1.0, 1099511627776)
# prints:
# ---
def select(n, k):
    print(f"{n:3} is {n > k}", end="")
    print()
    return 0
# prints:   9 is True
