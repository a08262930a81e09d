/* Writing and reading numbers and amounts of money. */
#define _GNU_SOURCE
#include "lines.h"
#include <math.h>
#include <monetary.h>

double __strtod_internal(const char *, char **, int);
long __strtol_internal(const char *, char **, int, int);
double __wcstod_internal(const wchar_t *, wchar_t **, int);
long __wcstol_internal(const wchar_t *, wchar_t **, int, int);

static const double values[] = {0, 0.5, -12.25, 1234.5, -1234567.891, 999999.9999, 1.5e15, 1e-7, INFINITY};

#define PRINT(format, value)                                                   \
    do {                                                                       \
        char text[400];                                                        \
        wchar_t wide[400];                                                     \
        printf("printf %s %d ", format, snprintf(text, 400, format, value));   \
        show(text);                                                            \
        printf("\nwprintf %s %d ", format, swprintf(wide, 400, widened(format), value)); \
        show_wide(wide);                                                       \
        putchar('\n');                                                         \
    } while (0)

static void writing(void)
{
    EACH(format, "%ld", "%'ld", "%'20ld", "%'-20ld|", "%'020ld", "%'.12ld", "%'+.0ld", "%'lu", "%'#lx", "%'#lo", "%Ild",
         "%I'ld", "%I'25ld", "%I.5ld", "%I012ld", "%Ilx")
        for (long value = 0; labs(value) < 1e17; value = value * -1013 + 97)
            PRINT(format, value);
    EACH(format, "%f", "%'f", "%'.0f", "%'#.0f", "%'20.2f", "%'-20.2f|", "%'020.2f", "%+e", "%'14.3E", "%g", "%'.10g",
         "%'#g", "%a", "%'20.3A", "%If", "%I'20.2f", "%Ie", "%I'012g", "%Ia")
        for (size_t index = 0; index < COUNT_OF(values); index++)
            PRINT(format, values[index]);
    PRINT("%'.3Lf", 123456789.125L);
    PRINT("%'.1f", 1e40);
    char text[100];
    int point, is_negative;
    strfromd(text, sizeof text, "%.2f", 1234.5), show(text);
    strfromf(text, sizeof text, "%e", 0.25), show(text);
    strfroml(text, sizeof text, "%g", 2.5), show(text);
    show(gcvt(1234.5, 8, text));
    show(ecvt(1234.5, 6, &point, &is_negative));
    show(fcvt(1234.5, 2, &point, &is_negative));
    printf("%d strfrom\n", point);
}

/* Puts the locale's decimal mark for each `D` and its separator for each `S`. */
static char *spelled(const char *pattern, locale_t locale)
{
    static char text[400];
    char *end = text;
    for (*end = 0; *pattern; pattern++)
        end = stpcpy(end, *pattern == 'D'   ? nl_langinfo_l(RADIXCHAR, locale)
                          : *pattern == 'S' ? nl_langinfo_l(THOUSEP, locale)
                                            : (char[]){*pattern, 0});
    return text;
}

static void scan(const char *text, const char *format)
{
    union { double real; long whole; } narrow = {0}, wide = {0}, streamed = {0};
    wchar_t wide_format[20];
    int ends[3] = {-1, -1, -1};
    wcscpy(wide_format, widened(format));
    printf("scanf %s ", format);
    show(text);
    int count = sscanf(text, format, &narrow, &ends[0]);
    printf("%d %lx %d, ", count, narrow.whole, ends[0]);
    FILE *stream = fmemopen((char *)text, strlen(text), "r");
    setvbuf(stream, 0, _IONBF, 0);
    count = fscanf(stream, format, &streamed, &ends[1]);
    printf("%d %lx %d %d\n", count, streamed.whole, ends[1], count == 1 ? getc(stream) : 0);
    fclose(stream);
    printf("wscanf %s ", format);
    show(text);
    count = swscanf(widened(text), wide_format, &wide, &ends[2]);
    printf("%d %lx %d\n", count, wide.whole, ends[2]);
}

#define NUMBERS                                                                                                      \
    "2D5", "2.5", "2,5", "-D5e2x", "7D", "D", "0x1D8p1", "1D5D5", "12345678901234567890123D5", "0D1234567890123456789012", \
        "1S234", "-1S234S567D25", "12S34S567", "1S2345", "1S234S x", "S123", "1234S567", "0S123", "nan", "+inf"

static void reading(void)
{
    locale_t locale = duplocale(uselocale(0));
    EACH(pattern, NUMBERS) {
        char *text = spelled(pattern, locale), *end;
        wchar_t *wide = widened(text), *wide_end;
        printf("strtod %s ", pattern);
        show_double(strtod(text, &end)), printf("%td ", end - text);
        show_double(strtof(text, 0)), show_double(strtold(text, 0)), show_double(strtof128(text, 0)), show_double(atof(text));
        show_double(wcstod(wide, &wide_end)), printf("%td ", wide_end - wide);
        show_double(wcstof(wide, 0)), show_double(wcstold(wide, 0)), show_double(__strtod_internal(text, 0, 0));
        printf("%ld\ngrouped strtod %s ", strtol(text, 0, 10), pattern);
        show(nl_langinfo(THOUSEP));
        show_double(__strtod_internal(text, &end, 1)), printf("%td ", end - text);
        printf("%ld ", __strtol_internal(text, &end, 10, 1)), printf("%td ", end - text);
        printf("%ld\ngrouped wcstod %s ", __strtol_internal(text, 0, 0, 1), pattern);
        show_double(__wcstod_internal(wide, &wide_end, 1)), printf("%td ", wide_end - wide);
        printf("%ld ", __wcstol_internal(wide, &wide_end, 10, 1)), printf("%td\n", wide_end - wide);
        EACH(format, "%lf%n", "%'lf%n", "%'ld%n", "%ld%n", "%Ild%n")
            scan(text, format);
    }
    EACH(flags, "", "'", "I", "I'") {
        char format[20], text[100];
        sprintf(format, "%%%s.2f!", flags), sprintf(text, format, -1234567.25);
        sprintf(format, "%%%slf%%n", flags), scan(text, format);
        sprintf(format, "%%%sld!", flags), sprintf(text, format, 1234567890L);
        sprintf(format, "%%%sld%%n", flags), scan(text, format);
    }
    freelocale(locale);
}

static void amounts(locale_t locale)
{
    EACH(format, "%n", "%i", "%^n", "%!n", "%!i", "%(n", "%+i", "%24n|", "%-24i|", "%#8n", "%=*#8.1i", "%=0^#6.0n", "%(#5n",
         "%!(#5i", "%.5n")
        for (size_t index = 0; index < 6; index++) {
            char text[200] = "";
            double value = values[index];
            printf("strfmon %s %zd ", format,
                   locale ? strfmon_l(text, sizeof text, locale, format, value) : strfmon(text, sizeof text, format, value));
            show(text);
            putchar('\n');
        }
}

static void plain(void)
{
    writing();
    reading();
    amounts(0);
}

static void with_locale(locale_t locale)
{
    EACH(pattern, NUMBERS) {
        char *text = spelled(pattern, locale), *end;
        locale_t previous = uselocale(locale);
        wchar_t *wide = widened(text);
        uselocale(previous);
        printf("strtod_l %s ", pattern);
        show_double(strtod_l(text, &end, locale)), printf("%td ", end - text);
        show_double(strtof_l(text, 0, locale)), show_double(strtold_l(text, 0, locale));
        show_double(strtof128_l(text, 0, locale)), show_double(wcstod_l(wide, 0, locale));
        show_double(wcstold_l(wide, 0, locale)), show_double(strtod(text, 0));
        printf("%ld %'.1f\n", strtol_l(text, 0, 10, locale), 1234.5);
    }
    amounts(locale);
}

int main(int count, char **arguments) { return count == 2 ? run(arguments, plain, with_locale) : 2; }
