-- Formats, joins, searches and converts strings.
local total = 0
for round = 1, 30 do
  local lines = {}
  for index = 1, 5000 do
    lines[index] = string.format("%d: %s = %.3f", index, "key" .. index * round, index / 7) .. " " .. index / 3
  end
  local text = table.concat(lines, "\n")
  for number in text:gmatch("= (%S+)") do total = total + tonumber(number) end
  total = total + #text:gsub("key", string.upper)
  table.sort(lines)
end
print(total)
