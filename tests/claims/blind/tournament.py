"""Selection by replaying a knockout tournament."""

def winner(x, y):
    if x < 0:
        return y
    if y < 0:
        return x
    return x if less(x, y) else y

def select(n, k):
    size = 1 << lg(n)
    tree = array(2 * size)
    for i in range(size):
        tree[size + i] = i if i < n else -1
    for i in range(1, size):
        v = size - i
        tree[v] = winner(tree[2 * v], tree[2 * v + 1])
    for r in range(k - 1):
        v = size + tree[1]
        tree[v] = -1
        while v > 1:
            v //= 2
            tree[v] = winner(tree[2 * v], tree[2 * v + 1])
    return tree[1]
