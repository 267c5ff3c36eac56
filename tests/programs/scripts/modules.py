import bisect
import copy
import heapq
import itertools
import math
import operator
import random
import statistics
import sys
from functools import cmp_to_key, partial, reduce


def select(n, k):
    heap = [5, 3, 8, 1, 9, 2, 2]
    heapq.heapify(heap)
    heapq.heappush(heap, 0)
    print(list(heap), heapq.heappop(heap), heapq.heappushpop(heap, 4), heapq.heapreplace(heap, 7), heap)
    print(heapq.nsmallest(2, heap), heapq.nlargest(3, enumerate(heap), key=operator.itemgetter(1)), list(heapq.merge([1, 4], [2, 3])))
    a = [1, 2, 2, 4]
    bisect.insort(a, 3)
    print(a, bisect.bisect_left(a, 2), bisect.bisect(a, 2), bisect.bisect_right(a, -2, key=operator.neg, hi=0))
    print([math.isqrt(i) for i in (0, 1, 3, 4, 24, 25, 9999)], math.gcd(12, -18), math.lcm(4, 6), math.comb(6, 2), math.factorial(5))
    print(math.ceil(n / 2), math.floor(-n / 2), int(-n / 2), round(2.5), math.log2(8), math.log(100, 10), math.sqrt(n), n ** (2 / 3))
    print(math.inf > sys.maxsize, -math.inf < tape[1], min(math.inf, tape[0]), float("-inf"), 2**-1, 7.5 // 2, -7.5 % 2, 1e16, 0.00001, -(0.0))
    print([(i).bit_length() for i in (0, 1, 2, 3, 4, 255, -256)], pow(3, 5, 7), reduce(operator.mul, a), partial(max, 3)(2))
    print(sorted(a, key=cmp_to_key(lambda x, y: y - x)), statistics.median(a[1:]), statistics.mode(a), copy.deepcopy([a, (a,)]))
    print(list(itertools.islice(itertools.count(3), 1, 6, 2)), list(itertools.accumulate(a)), list(itertools.combinations(range(4), 3)))
    random.shuffle(a)
    print(a, random.randint(1, 6), random.randrange(0, 10, 3), random.choice(a), random.sample(range(99), 3), random.random())
    return 0
# prints: [0, 1, 2, 3, 9, 2, 8, 5] 0 1 2 [2, 3, 4, 5, 9, 7, 8]
# prints: [2, 3] [(4, 9), (6, 8), (5, 7)] [1, 2, 3, 4]
# prints: [1, 2, 2, 3, 4] 1 3 0
# prints: [0, 1, 1, 2, 4, 5, 99] 6 12 15 120
# prints: 5 -5 -4 2 3.0 2.0 3.0 4.3267487109222245
# prints: True True 30 -inf 0.5 3.0 0.5 1e+16 1e-05 -0.0
# prints: [0, 1, 2, 2, 3, 8, 9] 5 48 3
# prints: [4, 3, 2, 2, 1] 2.5 2 [[1, 2, 2, 3, 4], ([1, 2, 2, 3, 4],)]
# prints: [4, 6, 8] [1, 3, 5, 8, 12] [(0, 1, 2), (0, 1, 3), (0, 2, 3), (1, 2, 3)]
# prints: [1, 4, 2, 3, 2] 2 0 1 [22, 98, 66] 0.5300789975015889
