/* nl_langinfo, localeconv and rpmatch. */
#define _GNU_SOURCE
#include "lines.h"
#include <limits.h>

static int among(int item, int first, int last) { return item >= first && item <= last; }

static void show_item(int item, const char *value)
{
    if (item == _NL_CTYPE_MB_CUR_MAX || among(item, _NL_CTYPE_CLASS_OFFSET, _NL_CTYPE_INDIGITS_MB_LEN) ||
        item == _NL_CTYPE_INDIGITS_WC_LEN || among(item, _NL_CTYPE_OUTDIGIT0_WC, _NL_CTYPE_TRANSLIT_TAB_SIZE) ||
        item == _NL_CTYPE_TRANSLIT_DEFAULT_MISSING_LEN || item == _NL_CTYPE_TRANSLIT_IGNORE_LEN ||
        among(item, _NL_CTYPE_MAP_TO_NONASCII, _NL_CTYPE_NONASCII_CASE) || item == _NL_COLLATE_NRULES ||
        item == _NL_COLLATE_SYMB_HASH_SIZEMB || among(item, _NL_NUMERIC_DECIMAL_POINT_WC, _NL_NUMERIC_THOUSANDS_SEP_WC) ||
        item == _NL_TIME_ERA_NUM_ENTRIES || item == _NL_TIME_WEEK_1STDAY || among(item, _NL_PAPER_HEIGHT, _NL_PAPER_WIDTH) ||
        among(item, _NL_MONETARY_UNO_VALID_FROM, _NL_MONETARY_DUO_VALID_TO) || item == _NL_ADDRESS_COUNTRY_NUM ||
        among(item, _NL_MONETARY_DECIMAL_POINT_WC, _NL_MONETARY_THOUSANDS_SEP_WC))
        printf("%u", (unsigned)(size_t)value);
    else if (among(item, _NL_WABDAY_1, _NL_WERA_T_FMT) || item == _NL_W_DATE_FMT ||
             among(item, _NL_WALTMON_1, _NL_WALTMON_12) || among(item, _NL_WABALTMON_1, _NL_WABALTMON_12))
        show_wide((const wchar_t *)value);
    else
        show(value);
}

static void with_locale(locale_t locale)
{
    static const int ends[] = {_NL_CTYPE_EXTRA_MAP_1, _NL_NUM_LC_NUMERIC, _NL_NUM_LC_TIME, _NL_NUM_LC_COLLATE,
                               _NL_NUM_LC_MONETARY, _NL_NUM_LC_MESSAGES, _NL_NUM_LC_PAPER, _NL_NUM_LC_NAME,
                               _NL_NUM_LC_ADDRESS, _NL_NUM_LC_TELEPHONE, _NL_NUM_LC_MEASUREMENT, _NL_NUM_LC_IDENTIFICATION};
    for (size_t index = 0; index < COUNT_OF(ends); index++) {
        int first = ends[index] & ~0xffff;
        for (int item = first; item < ends[index]; item++) {
            /* These may be empty, and glibc gives whatever follows them. */
            if (item == _NL_CTYPE_GAP1 || item == _NL_CTYPE_GAP2 || among(item, _NL_CTYPE_GAP3, _NL_CTYPE_GAP6) ||
                among(item, _NL_COLLATE_GAP1, _NL_COLLATE_GAP3) || item == _NL_CTYPE_TRANSLIT_IGNORE ||
                item == _NL_COLLATE_SYMB_EXTRAMB ||
                (item == _NL_TIME_ERA_ENTRIES && !*nl_langinfo_l(ERA, locale ? locale : duplocale(uselocale(0)))))
                continue;
            printf("item %x ", item);
            show_item(item, locale ? nl_langinfo_l(item, locale) : nl_langinfo(item));
            putchar('\n');
        }
        puts(locale ? nl_langinfo_l(first | 0xffff, locale) : nl_langinfo(first | 0xffff));
    }
}

static void conventions(void)
{
    const struct lconv *c = localeconv();
    EACH(text, c->decimal_point, c->thousands_sep, c->grouping, c->int_curr_symbol, c->currency_symbol,
         c->mon_decimal_point, c->mon_thousands_sep, c->mon_grouping, c->positive_sign, c->negative_sign)
        show(text);
    for (const char *number = &c->int_frac_digits; number <= &c->int_n_sign_posn; number++)
        printf("%d ", *number == CHAR_MAX ? -1 : *number);
    puts("localeconv");
}

static void answers(void)
{
    EACH(answer, "", "y", "Yes", "no", "ja", "oui", "+", "-1", "0", "1x", " y", nl_langinfo(YESSTR), nl_langinfo(NOSTR))
        printf("%d ", rpmatch(answer));
    /* Every run of up to four characters of the expressions themselves. */
    EACH(expression, nl_langinfo(YESEXPR), nl_langinfo(NOEXPR))
        for (const wchar_t *rest = widened(expression); *rest; rest++)
            for (int length = 1; length <= 4; length++) {
                char answer[32] = "";
                wcsnrtombs(answer, &(const wchar_t *){rest}, length, sizeof answer - 1, &(mbstate_t){0});
                printf("%d", rpmatch(answer) + 1);
            }
    puts(" rpmatch");
}

static void plain(void)
{
    with_locale(0);
    conventions();
    answers();
}

int main(int count, char **arguments) { return count == 2 ? run(arguments, plain, with_locale) : 2; }
