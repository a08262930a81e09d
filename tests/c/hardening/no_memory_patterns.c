/* Regular expressions, fnmatch, glob and wordexp when memory runs out. */
// test-skip-glibc: it divides matches among groups differently
#define _GNU_SOURCE
#include "sweep.h"
#include <fnmatch.h>
#include <glob.h>
#include <locale.h>
#include <regex.h>
#include <wordexp.h>

/* The second group must match from `start` to `end`, also in a search that follows a failed one. */
static int search(const char *pattern, const char *text, int start, int end)
{
    regex_t regex;
    regmatch_t found[16];
    if (!ZERO_OR(regcomp(&regex, pattern, REG_EXTENDED), REG_ESPACE))
        return 0;
    int succeeded = ZERO_OR(regexec(&regex, text, 16, found, 0), REG_ESPACE);
    stop_refusing();
    if (!succeeded)
        CHECK_OK(regexec(&regex, text, 16, found, 0));
    CHECK(found[2].rm_so == start && found[2].rm_eo == end);
    regfree(&regex);
    return succeeded;
}

static int submatches(void)
{
    return search("x(a|ab)(c|bcd)(d*)()()()()()()()(é|\\b){1,3}", "--xabcdé", 5, 6);
}

static int long_text(void)
{
    static char text[3001];
    return search("(a*)(a{3})", memset(text, 'a', 3000), 2997, 3000);
}

static int back_references(void)
{
    return search("(a*)(b|c)+\\1$", "xaabcaa", 4, 5);
}

static int extended_match(void)
{
    return GRANTED(ZERO_OR(fnmatch("+(a|@(b|c))!(x)d", "abcyd", FNM_EXTMATCH), -1));
}

static int paths(void)
{
    glob_t found;
    int succeeded = ZERO_OR(glob("top/{*/t*,o?e}", GLOB_BRACE, NULL, &found), GLOB_NOSPACE) &&
                    ZERO_OR(glob("~/i*", GLOB_APPEND | GLOB_TILDE | GLOB_MARK, NULL, &found), GLOB_NOSPACE) &&
                    ZERO_OR(glob("none*", GLOB_APPEND | GLOB_NOCHECK, NULL, &found), GLOB_NOSPACE);
    const char *expected[] = {"top/inner/two", "top/one", "top/inner/", "none*"};
    CHECK(succeeded ? found.gl_pathc == 4 : found.gl_pathc < 4);
    for (size_t index = 0; index < found.gl_pathc; index++)
        CHECK_STR(found.gl_pathv[index], expected[index]);
    globfree(&found);
    return succeeded;
}

static int expands(const char *text, size_t count, const char *last)
{
    wordexp_t words;
    int succeeded = ZERO_OR(wordexp(text, &words, 0), WRDE_NOSPACE);
    if (succeeded)
        CHECK(words.we_wordc == count && !strcmp(words.we_wordv[count - 1], last));
    wordfree(&words);
    return succeeded;
}

static int words(void)
{
    return expands("~ top/* \"${HOME%p}\"$((1 + 2))${unset:-x}", 4, "to3x");
}

static int command_output(void)
{
    int succeeded = expands("$(echo a b)", 2, "b");
    CHECK_FAILS(wait(NULL), ECHILD);
    return succeeded;
}

int main(void)
{
    CHECK(setlocale(LC_ALL, "C.UTF-8") && putenv("HOME=top") == 0);
    CHECK(mkdir("top", 0755) == 0 && mkdir("top/inner", 0755) == 0);
    make_file("top/one", "");
    make_file("top/inner/two", "");
    SWEEP(submatches);
    SWEEP(long_text);
    SWEEP(back_references);
    SWEEP(extended_match);
    SWEEP(paths);
    SWEEP(words);
    SWEEP(command_output);
}
