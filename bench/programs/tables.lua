-- Builds and drops trees and growing tables.
local function tree(depth)
  if depth == 0 then return {} end
  return { tree(depth - 1), tree(depth - 1) }
end

local total = 0
for round = 1, 30 do
  total = total + #tree(14)
  local records = {}
  for index = 1, 10000 do
    records["id" .. index] = { index = index, root = math.sqrt(index), parts = { round, index } }
  end
  for _, record in pairs(records) do total = total + record.root end
end
print(total)
