local cells, total = {}, 0
for i = 1, 100000 do cells[i] = 0 end
for again = 0, 29 do
  for i = 2, 99999 do
    total = (total * 31 + i) % 1000003
    if cells[i] ~= again + 1 then
      for j = i + i, 99999, i do cells[j] = again + 1 end
    end
  end
end
assert(total > 0)
