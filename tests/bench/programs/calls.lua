local function fibonacci(i)
  if i < 2 then return i end
  return fibonacci(i - 1) + fibonacci(i - 2)
end
assert(fibonacci(33) == 3524578)
