/* Lua's library reaches into FILE and the ctype tables, and its errors are checked long jumps. */
#include "check.h"
#include <lua5.4/lauxlib.h>
#include <lua5.4/lualib.h>

static const char script[] =
    "local file = assert(io.open('data', 'w+'))\n"
    "file:write('first line\\n', 0.5, ' 0x10\\n'):seek('set')\n"
    "local line, half, sixteen = file:read('l', 'n', 'n')\n"
    "assert(line:upper():match('%u+$') == 'LINE' and half == 0.5 and sixteen == 16)\n"
    "assert(select(2, pcall(error, 'thrown', 0)) == 'thrown')\n"
    "assert(coroutine.wrap(function() coroutine.yield(7) end)() == 7)\n"
    "assert(('%.3f %a'):format(math.sin(1), 1.5) == '0.841 0x1.8p+0')\n"
    "assert(os.date('!%F %T', 1e9) == '2001-09-09 01:46:40')\n"
    "assert(io.popen('echo child'):read('a') == 'child\\n')\n"
    "assert(select(2, io.open('absent')) == 'absent: No such file or directory')\n"
    "assert(select(3, package.loadlib('./absent.so', 'f')) == 'open')\n";

int main(void)
{
    lua_State *state = luaL_newstate();
    luaL_openlibs(state);
    if (luaL_dostring(state, script))
        check_fail(lua_tostring(state, -1));
    lua_close(state);
}
