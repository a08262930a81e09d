-- The math library. Inexact functions are printed to 11 digits, since their last bit differs between libraries.
local function rounded(value) return value ~= value and "nan" or ("%.11g"):format(value) end
local values = {0.0, -0.0, 0.5, -0.5, 1.0, -1.0, 2.5, 10.0, 1e-310, 1e22, 709.0, 710.0, math.pi, math.huge, -math.huge}
math.randomseed(2)
for _ = 1, 200 do values[#values + 1] = (math.random() - 0.5) * 2 ^ math.random(-8, 12) end

for _, name in ipairs {"sin", "cos", "tan", "asin", "acos", "atan", "exp", "log", "sinh", "cosh", "tanh", "log10"} do
    for _, x in ipairs(values) do print(name, x, rounded(math[name](x))) end
end
for index, x in ipairs(values) do
    local y = values[#values + 1 - index]
    print(rounded(x ^ y), rounded(math.abs(x) ^ y), rounded(math.atan(x, y)), rounded(math.log(math.abs(x), 2)))
    print(math.floor(x), math.ceil(x), math.modf(x), math.frexp(x))
    print(("%a %a"):format(math.sqrt(math.abs(x)), math.ldexp(x, -1030)))
    local remainder = math.fmod(x, y)
    print(remainder == remainder and ("%a %a"):format(remainder, x % y))
end
print(2 ^ 10, 10 ^ 15, math.log(8, 2), math.log(1000, 10), math.tointeger(2 ^ 53), 7 // 2.0)
