/* Ranges, equivalence classes and collating symbols in regcomp, re_compile_pattern and fnmatch. Each line has a bracket
   expression, and whether each of some characters matches it. */
#define _GNU_SOURCE
#include "scripts.h"
#include <fnmatch.h>
#include <regex.h>

#define SUBJECTS 24

/* glibc's fnmatch puts the control characters that a single-byte locale leaves out first, unlike its regcomp, and its
   regcomp can't decode a letter of CP1255. */
static int troubles_glibc(wchar_t code)
{
    return (!is_utf8 && (code < ' ' || code == 0x7f)) || (code >= 0x5d0 && code < 0x600 && !strcmp(nl_langinfo(CODESET), "CP1255"));
}

static wchar_t pick(unsigned script)
{
    for (;; script = pick_script()) {
        char bytes[8];
        wchar_t code = pick_character(below(8) ? script : pick_script());
        if (*spell(bytes, (wchar_t[]){code, 0}) && !wcschr(L"[]^!-\\:.=\x01", code) && !troubles_glibc(code))
            return code;
    }
}

/* glibc knows no class for a character that the locale leaves out or lists first. In keel it is in its own. */
static int is_in_order(wchar_t code, int flags)
{
    char bytes[32];
    regex_t regex;
    int error = regcomp(&regex, spell(bytes, (wchar_t[]){'[', code, '-', code, ']', 0}), flags);
    if (!error)
        regfree(&regex);
    return !error && code > ' ';
}

static void make_bracket(wchar_t *end, unsigned script)
{
    end = wcpcpy(end, below(5) ? L"[" : L"[^");
    for (unsigned items = 1 + below(4) / 3; items; items--) {
        wchar_t first = pick(script), second = pick(script);
        switch (is_in_order(first, 0) && is_in_order(first, REG_ICASE) ? below(5) : 4) {
        case 0:
        case 1:
            end = wcpcpy(end, (wchar_t[]){'[', '=', first, '=', ']', 0});
            break;
        case 2:
            /* glibc's regcomp takes a symbol for a character only if that is one byte, in either case. */
            if (first < 0x80 && first != 'i') {
                end = wcpcpy(end, (wchar_t[]){'[', '.', first, '.', ']', 0});
                break;
            }
            /* fall through */
        default:
            end = wcpcpy(end, (wchar_t[]){first, '-', second, 0});
        }
    }
    wcscpy(end, L"]");
}

/* Ignoring case, glibc may pass over a first character such as the final sigma. So both start with a `#`. */
static void try_regex(const char *bracket, char subjects[][8], int flags)
{
    char text[128] = "#";
    regex_t regex;
    strcpy(text + 1, bracket);
    int error = regcomp(&regex, text, flags | REG_NOSUB);
    printf(" %d:", error);
    if (error)
        return;
    for (int index = 0; index < SUBJECTS; index++) {
        strcpy(text + 1, subjects[index]);
        putchar(regexec(&regex, text, 0, NULL, 0) ? '.' : 'x');
    }
    regfree(&regex);
}

static void try_gnu_regex(const char *bracket, char subjects[][8])
{
    struct re_pattern_buffer buffer = {0};
    re_set_syntax(RE_SYNTAX_EMACS);
    const char *complaint = re_compile_pattern(bracket, strlen(bracket), &buffer);
    printf(" %s:", complaint ? complaint : "");
    if (complaint)
        return;
    for (int index = 0; index < SUBJECTS; index++)
        putchar(re_match(&buffer, subjects[index], strlen(subjects[index]), 0, NULL) > 0 ? 'x' : '.');
    regfree(&buffer);
}

/* After a mismatch glibc tries again by bytes. A first character of two bytes, against `?`, makes that fail too. */
static void try_wildcard(const char *bracket, char subjects[][8], int flags)
{
    char pattern[128], name[16];
    stpcpy(stpcpy(pattern, is_utf8 ? "?" : ""), bracket);
    putchar(' ');
    for (int index = 0; index < SUBJECTS; index++) {
        stpcpy(stpcpy(name, is_utf8 ? "é" : ""), subjects[index]);
        putchar(fnmatch(pattern, name, flags) ? '.' : 'x');
    }
}

int main(int argc, char **argv)
{
    int brackets = start(argc, argv) ? 200 : 30;
    if (argc > 2)
        brackets = atoi(argv[2]);
    setlocale(LC_MESSAGES, "C");
    while (brackets--) {
        wchar_t bracket[32], codes[SUBJECTS + 1] = {0};
        char bytes[100], subjects[SUBJECTS][8];
        unsigned script = pick_script();
        make_bracket(bracket, script);
        for (int index = 0; index < SUBJECTS; index++)
            spell(subjects[index], (wchar_t[]){codes[index] = pick(script), 0});
        spell(bytes, bracket);
        show(bracket), show(codes);
        try_regex(bytes, subjects, 0);
        try_regex(bytes, subjects, REG_EXTENDED | REG_ICASE);
        try_gnu_regex(bytes, subjects);
        try_wildcard(bytes, subjects, 0);
        /* glibc's fnmatch forgets to ignore the case of a symbol or a class. */
        if (!wcschr(bracket + 1, '['))
            try_wildcard(bytes, subjects, FNM_CASEFOLD);
        putchar('\n');
    }
    return 0;
}
