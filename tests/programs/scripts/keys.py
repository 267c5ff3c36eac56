def select(n, k):
    a, b = tape[0], tape[3]
    print(a == b, a < b, a <= b, a != tape[-1], less(a, b), position(b), max(tape), sorted(tape), tape.count(a), len(tape))
    print(read(1) < a, a is None, a == None, [a, b] == [b, a], list(reversed(tape))[:2])
    return sorted(tape)[k - 1]
# answer: 20
# prints: True False True True True 3 30 [-10, 0, 5, 7, 20, 20, 30, 30, 30] 3 9
# prints: True False False True [7, 30]
# ---
def select(n, k):
    print(tape[1] * tape[0], -tape[1], int(tape[1]), abs(tape[1]), sum(tape), tape[1] < 0, bool(tape[5]), [0, 1, 2, 3, 4, 5][tape[4]])
    return 0
# prints: -300 10 -10 10 132 True False 5
# ---
# keys: 123456789012345678901234567890 -123456789012345678901234567890 4611686018427387904
def select(n, k):
    a, b, c = tape
    print(a * b, a + b, c * 2, c * 2 - c, a / c, {a: 1}[-b], [x // 10**28 for x in tape], list(range(a, a + 2)))
    return 0
# prints: -15241578753238836750495351562536198787501905199875019052100 0 9223372036854775808 4611686018427387904 26770423771.053947 1 [12, -13, 0] [123456789012345678901234567890, 123456789012345678901234567891]
# ---
# Of equal keys, any will do.
# keys: 7 7 7 1 9
def select(n, k):
    return tape[0]
# answer: 7
# ---
# keys: 7 7 7 1 9
def select(n, k):
    return 0
# ends: equal keys are ordered by position
# ---
def select(n, k):
    return tape[0]
# ends: has rank
# ---
# keys: 2.5 -1e3 0.1
def select(n, k):
    return sorted(tape)[k - 1]
# answer: 0.1
# ---
# keys: 2.5 -1e3 0.1
def select(n, k):
    return max(tape, key=lambda x: -x)
# ends: uses the value of a key in line 3, and these keys are not all integers
# ---
# keys: 4 1 4 4 2
# flags: --passes 2
def majority(n):
    leader, lead = None, 0
    for x in tape:
        if lead == 0:
            leader = x
        lead += 1 if x == leader else -1
    return leader if sum(x == leader for x in tape) > n // 2 else None
# answer: 4
# ---
def majority(n):
    for x in tape:
        if tape.count(x) > n // 2:
            return x
# answer: none
# ---
def sort(n):
    return sorted(reversed(tape))
# answer: -10 0 5 7 20 20 30 30 30
# ---
def min_max(n):
    return min(tape), max(tape)
# answer: -10 30
# ---
# flags: --arg ranks=1,5,7
def select_many(n, ranks):
    a = sorted(tape, reverse=True)
    return [a[-rank] for rank in ranks]
# answer: -10 20 30
