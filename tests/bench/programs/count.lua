local keys = {}
for line in io.lines() do keys[#keys + 1] = math.tointeger(tonumber(line)) end
local answer = 1
for i = 1, #keys do
  local smaller = 0
  for j = 1, #keys do
    if keys[j] < keys[i] or (j < i and keys[j] == keys[i]) then smaller = smaller + 1 end
  end
  if smaller == 0 then answer = i end
end
print(keys[answer])
