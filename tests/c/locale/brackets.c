/* Ranges, equivalence classes and collating symbols in the locales of locales-all. */
#define _GNU_SOURCE
#include "check.h"
#include <fcntl.h>
#include <fnmatch.h>
#include <glob.h>
#include <locale.h>
#include <regex.h>
#include <string.h>
#include <unistd.h>

/* The length of the match at the start of `text`, or -1; or minus a hundred and regcomp's error. */
static int match(const char *pattern, const char *text, int flags)
{
    regex_t regex;
    regmatch_t span;
    int error = regcomp(&regex, pattern, REG_EXTENDED | flags);
    if (error)
        return -100 - error;
    error = regexec(&regex, text, 1, &span, 0);
    regfree(&regex);
    return error || span.rm_so ? -1 : span.rm_eo;
}

#define MATCHES(pattern, text) CHECK(match(pattern, text, 0) == (int)strlen(text) && !fnmatch(pattern, text, 0))
#define MISSES(pattern, text) CHECK(match(pattern, text, 0) == -1 && fnmatch(pattern, text, 0) == FNM_NOMATCH)

static void check_english(void)
{
    CHECK(setlocale(LC_ALL, "en_US.UTF-8"));
    MATCHES("[[=e=]][[=e=]][[=é=]][[=e=]]", "eÉEê");
    MISSES("[[=e=]]", "f");
    MISSES("[^[=e=]]", "è");
    MATCHES("[a-z][A-Z][0-9][а-я]", "éÖ²ё");
    MISSES("[a-z]", "B");
    MISSES("[f-z]", "é");
    MATCHES("[[.a.][.-.]]", "-");
#ifdef __KEEL__
    /* glibc looks such ends up in the table for bytes. */
    MATCHES("[[.a.]-[.c.]]", "ä");
#endif
    CHECK_EQ(match("[a-Z]", "Q", 0), 1);
    CHECK_EQ(match("[A-z]", "q", 0), -100 - REG_ERANGE);
    CHECK_EQ(match("[A-z]", "q", REG_ICASE), 1);
    CHECK_EQ(match("[a-C]", "d", REG_ICASE), -1);
    CHECK_EQ(match("[σ]", "ς", REG_ICASE), 2);
    CHECK_EQ(match("[가-힣]", "각", 0), -100 - REG_ECOLLATE);
    CHECK_EQ(match("[[=a=]-z]", "b", 0), -100 - REG_ERANGE);
    CHECK_EQ(match("[[.ch.]]", "ch", 0), -100 - REG_ECOLLATE);
    CHECK(!fnmatch("[A-F]", "é", FNM_CASEFOLD) && !fnmatch("+([[=a=]])", "aÄå", FNM_EXTMATCH));

    glob_t paths;
    CHECK(!close(creat("Äpfel", 0600)) && !close(creat("Birnen", 0600)) && !glob("[[=a=]]*", 0, 0, &paths));
    CHECK(paths.gl_pathc == 1 && !strcmp(paths.gl_pathv[0], "Äpfel"));
    globfree(&paths);
}

static void check_contractions(const char *locale)
{
    CHECK(setlocale(LC_ALL, locale));
    CHECK(!fnmatch("[[.ch.]]ata", "chata", 0) && !fnmatch("*[x[.ch.]]", "prach", 0) && !fnmatch("[[.ch.]-j]", "i", 0));
    CHECK(fnmatch("[[.ch.]]", "c", 0) && fnmatch("[![.ch.]]*", "chata", 0) && !fnmatch("[![.ch.]]*", "cesta", 0));
    CHECK_EQ(match("[[.ch.]]", "chata", 0), 2);
    CHECK_EQ(match("[[.ch.]-j]", "chata", 0), 2);
    CHECK_EQ(match("[[.ch.]a]+t", "chachat", 0), 7);
    CHECK_EQ(match("[[=ch=]]", "c", 0), -1);
    CHECK_EQ(match("[a-z]", "chata", 0), 1);
#ifdef __KEEL__
    /* glibc finds no contraction in a class, and in UTF-8 lets any negated list take one. */
    CHECK_EQ(match("([[=ch=]]a)+t", "CHachat", 0), 7);
    CHECK_EQ(match("[^x]", "chata", 0), 1);
#endif
}

int main(void)
{
    check_english();
    check_contractions("cs_CZ.UTF-8");
    check_contractions("cs_CZ");
    CHECK(setlocale(LC_ALL, "de_DE"));
    MATCHES("[[=a=]][a-z]", "\xc4\xfc");
    MISSES("[a-z]", "\xd7");
    /* Only LC_COLLATE says what a range holds. */
    CHECK(setlocale(LC_ALL, "en_US.UTF-8") && setlocale(LC_COLLATE, "C"));
    MISSES("[a-z]", "é");
    MISSES("[[=e=]]", "é");
}
