def total(n, modulus):
    return sum(key % modulus for key in tape) % modulus
