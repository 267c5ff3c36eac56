"""Nearest smaller keys with a stack and less."""

def nearest_smaller(n):
    stack = array(n)
    top = 0
    for i in range(n):
        while top > 0 and less(i, stack[top - 1]):
            top -= 1
        output(stack[top - 1] if top > 0 else -1)
        stack[top] = i
        top += 1
