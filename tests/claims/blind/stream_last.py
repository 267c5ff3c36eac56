"""Streaming selection by counting passes around the last candidate."""

def select(n, k):
    rewind()
    low = read(0)
    high = low
    pivot = low
    has_low = False
    has_high = False
    while True:
        rewind()
        seen = 0
        for i in range(n):
            e = read(i)
            if (not has_low or less(low, e)) and (not has_high or less(e, high)):
                seen += 1
                if seen > 0:
                    pivot = e
        rewind()
        rank = 1
        for i in range(n):
            e = read(i)
            if i != position(pivot) and less(e, pivot):
                rank += 1
        if rank == k:
            return position(pivot)
        if rank < k:
            low = pivot
            has_low = True
        else:
            high = pivot
            has_high = True
