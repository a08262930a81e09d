-- The io library.
for _, buffering in ipairs {"no", "line", "full"} do
    local file = assert(io.open("data", "w+"))
    assert(file:setvbuf(buffering, 100))
    for line = 1, 2000 do file:write(line, " ", line / 8, " ", ("x"):rep(line % 97), "\n") end
    print(file:seek "cur", file:seek("set", 4090), file:read "l", file:read("n", "n", "L"))
    print(file:seek("cur", -3), file:write "CHANGED" == file, file:seek("cur", -10), file:read(20))
    print(file:seek("end", -5), file:read "a", file:read "a", file:read(0), file:read "l", file:close())
end
local count, size = 0, 0
for line in io.lines("data", "L") do count, size = count + 1, size + #line end
print(count, size)

local file = assert(io.open("data", "a+"))
print(file:read "l", file:seek "set", file:write "0x1F -3.5e2 .5 1e+ \0end" == file, file:seek("end", -23))
print(file:read("n", "n", "n", "n"))
print(("%q"):format(file:read "a"), file:close())

print(io.open "missing")
print(io.open(".", "w"))
print(io.open("."):read(1))
print(io.open("data"):write "x")
print(io.open("data", "a"):read(1))
print(io.open("data"):seek("set", -1))
file = assert(io.open("/dev/full", "w"))
print(file:write "x" == file, file:flush())

file = io.tmpfile()
print(file:write(("y"):rep(1 << 20)) == file, file:seek "set", #file:read "a", file:close())
file = io.popen "echo out; exit 3"
print(file:read "a", file:seek "set")
print(file:close())
file = io.popen("cat >piped", "w")
print(file:write "#!comment\nreturn 6 * 7" == file, file:close())
print(dofile "piped")
io.open("chunk", "wb"):write(string.dump(function() return "binary" end)):close()
print(dofile "chunk")
