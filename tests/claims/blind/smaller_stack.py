"""Nearest smaller keys with a stack."""

def nearest_smaller(n):
    stack = array(n)
    top = 0
    for i in range(n):
        while top > 0 and compare(stack[top - 1], i) >= 0:
            top -= 1
        output(stack[top - 1] if top > 0 else -1)
        stack[top] = i
        top += 1
