class Box:
    def __init__(self, size):
        self.cells = array(size, 1)


def filled(size):
    cells = array(size)
    for i in range(size):
        cells[i] = -i
    return cells


def select(n, k):
    box = Box(5)
    box.cells[3] = 1
    held = elements(2)
    held[0] = tape[1]
    stack = WaveletStack(5)
    stack.push(box.cells)
    print(list(filled(3)), sum(filled(4)), BitVector(box.cells).select_one(1), held[0], stack.index(1), stack.active(3))
    stack.pop()
    print(len(stack), [len(each) for each in [array(i) for i in range(3)]])
    return 0
# prints: [0, -1, -2] -6 3 -10 3 True
# prints: 5 [0, 1, 2]
