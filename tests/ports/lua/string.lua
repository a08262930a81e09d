-- The string and utf8 libraries, and conversions between numbers and text.
local floats = {0.0, -0.0, 0.1, 0.5, 1.5, 2.5, 1 / 3, 1e15, 1e100, 2 ^ 53, 2 ^ -1074, 1.7976931348623157e308, 1 / 0, -1 / 0}
for _, format in ipairs {"%g", "%.17g", "%.0f", "%#.0f", "%+012.3f", "%-14.4e", "%E", "%#G", "%a", "%.3A", "%.99f", "%q"} do
    for _, value in ipairs(floats) do print(format, format:format(value)) end
end
for _, format in ipairs {"%d", "%+5d", "% i", "%-8.3d|", "%#x", "%08X", "%#o", "%.0d"} do
    for _, value in ipairs {0, 1, -1, 255, math.maxinteger, math.mininteger} do print(format, format:format(value)) end
end
print(("%10s|%-10s|%.2s|%c%%"):format("right", "left", "cut", 65))
for _, text in ipairs {"0x1p-1074", "0x.8p1", "1e308", "1e309", "1e-400", " 12 ", "1e", ".", "0x", "9007199254740993.0",
    "2.2250738585072011e-308", "9223372036854775808", "0." .. ("3"):rep(150)} do
    print(text, tonumber(text))
end
math.randomseed(1)
for _ = 1, 5000 do
    local value = string.unpack("d", string.pack("i8", math.random(0)))
    if value == value then
        assert(tonumber(("%.17g"):format(value)) == value and tonumber(("%a"):format(value)) == value)
        print(value)
    end
end

local bytes = {}
for byte = 0, 255 do bytes[#bytes + 1] = string.char(byte) end
bytes = table.concat(bytes)
for class in ("acdglpsuwx"):gmatch "." do print(class, ("%q"):format((bytes:gsub("[^%" .. class .. "]", "")))) end
print(("%q %q"):format(bytes:upper(), bytes:lower()))
local words = {"b", "a\0b", "a", "", "B", "a\0a", "\xe9", "ab"}
table.sort(words)
print(("%q"):format(table.concat(words, ",")))
local long = ("ab"):rep(50000) .. "c"
print(long:find("abc", 1, true), long:find("abd", 1, true), select(2, long:gsub("ba", "%0%0")), long:reverse():sub(1, 5))
print(utf8.char(0x41, 0xe9, 0x20ac, 0x1f600), utf8.len("\xe2\x82\xac\xff"))
print(pcall(string.rep, "x", 1 << 62))
print(coroutine.wrap(function() return pcall(function() coroutine.yield(select(2, pcall(error, "thrown"))) end) end)())
