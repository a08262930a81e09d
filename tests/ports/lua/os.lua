-- The os library. The script starts itself again for each time zone.
if arg[1] then
    -- glibc applies the rule of a TZ string only from 1970.
    local early = os.getenv "TZ":find "," and 1e7 or -1e9
    for _, time in ipairs {0, early, 951782400, 1711846799, 1711846800, 1730613600, 1 << 31, 4102444800} do
        print(os.date("%a %A %b %B %c %C %d %D %e %F %g %G %h %H %I %j %m %M %p %r %R %S %T %u %U %V %w %W", time))
        print(os.date("%x %X %y %Y %z %Z %% %Ec %EY %Od %OH", time), os.date("!%c", time))
        local fields = os.date("*t", time)
        print(fields.yday, fields.wday, fields.isdst, os.time(fields))
    end
    local fields = {year = 2023, month = 14, day = -3, hour = 50, min = 61, sec = -1}
    print(os.time(fields), fields.year, fields.month, fields.day, fields.hour, fields.isdst)
    return
end

for _, zone in ipairs {"UTC", "Europe/Berlin", "America/New_York", "Australia/Lord_Howe", "AAA3BBB,M3.2.0,M11.1.0"} do
    io.flush()
    assert(os.execute(("TZ=%s $EMULATOR '%s' '%s' zone"):format(zone, arg[-1], arg[0])))
end
print(pcall(os.date, "%c", 1 << 60))
print(os.difftime(10, 3), os.clock() >= 0, os.getenv "HOME", os.getenv "NOT_SET")
print(os.execute())
print(os.execute "exit 7")
print(os.execute "kill -TERM $$")
local name = os.tmpname()
print(os.rename(name, name .. ".moved"), os.remove(name .. ".moved"))
print(os.remove "missing")
print(os.rename("missing", "other"))
print(os.setlocale(), os.setlocale "C.UTF-8", os.setlocale(nil, "numeric"), os.setlocale "nonsense", os.setlocale "C")
io.write "flushed by exit\n"
os.exit(true)
