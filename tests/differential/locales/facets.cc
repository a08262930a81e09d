// Each facet of libstdc++'s named locales.
#include "lines.h"
#include <ctime>
#include <iomanip>
#include <locale>
#include <sstream>

static void show(const std::string &text) { show_bytes(text.data(), text.size()); }
static void show(const std::wstring &text) { show_wide(text.c_str()); }

template <class Char> static void facets(const std::locale &locale)
{
    using String = std::basic_string<Char>;
    const auto &types = std::use_facet<std::ctype<Char>>(locale);
    unsigned hash = 0;
    for (int code = 1; code < (sizeof(Char) == 1 ? 256 : 0x600); code++) {
        for (auto mask : {types.alpha, types.upper, types.space, types.punct, types.print})
            hash = mix(hash, types.is(mask, code));
        hash = mix(mix(hash, types.toupper(code) & 0xff), types.tolower(code) & 0xff);
        hash = mix(hash, static_cast<unsigned char>(types.narrow(code, '?')));
    }
    printf("ctype %x\n", hash);

    std::tm tm{};
    time_t time = 1700000000;
    gmtime_r(&time, &tm);
    const Char date[] = {'%', 'A', ' ', '%', 'd', ' ', '%', 'B', ' ', '%', 'Y', 0}, whole[] = {'%', 'c', 0};
    std::basic_stringstream<Char> stream;
    stream.imbue(locale);
    stream << 1234567 << '|' << std::fixed << -1234.5 << '|' << std::showbase << std::put_money(-123456789.0L) << '|'
           << std::put_money(1234.0L, true) << '|' << std::put_time(&tm, date) << '|' << std::put_time(&tm, whole);
    show(stream.str());
    long integer = 0;
    double real = 0;
    long double amounts[2] = {};
    std::tm read{};
    Char bar;
    stream >> integer >> bar >> real >> bar >> std::get_money(amounts[0]) >> bar >> std::get_money(amounts[1], true) >> bar >>
        std::get_time(&read, date);
    printf("\nread %ld %.2f %.0Lf %.0Lf %d %d %d\n", integer, real, amounts[0], amounts[1], read.tm_mon, read.tm_wday, !stream);

    const String left{'a', 'B'}, right{'A', 'c'};
    printf("collate %d\n", locale(left, right));
}

int main()
{
    std::locale locale("");
    show(locale.name());
    facets<char>(locale);
    facets<wchar_t>(locale);

    const auto &converter = std::use_facet<std::codecvt<wchar_t, char, mbstate_t>>(locale);
    const std::string month = nl_langinfo_l(MON_3, newlocale(LC_ALL_MASK, "", 0));
    wchar_t wide[100] = {}, *wide_end;
    const char *end;
    mbstate_t state{};
    printf("codecvt %d %d ", converter.encoding(), converter.in(state, &*month.begin(), &*month.end(), end, wide, wide + 99, wide_end));
    show_wide(wide);
    std::locale::global(std::locale(std::locale::classic(), locale, std::locale::numeric));
    printf("\nglobal %s %.1f\n", setlocale(LC_NUMERIC, 0), 2.5);
}
