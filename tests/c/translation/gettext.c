/* Domains, the search for catalogues, plurals and encodings. */
#include "catalogue.h"
#include <libintl.h>
#include <locale.h>
#include <stdlib.h>

static void bindings(void)
{
    CHECK_STR(textdomain(0), "messages");
    CHECK_STR(textdomain("app"), "app");
    CHECK_STR(textdomain(textdomain(0)), "app");
    CHECK_STR(textdomain(""), "messages");
    CHECK_STR(bindtextdomain("app", 0), "/usr/share/locale");
    CHECK_STR(bindtextdomain("app", "po"), "po");
    CHECK_STR(bindtextdomain("app", 0), "po");
    CHECK(!bindtextdomain("", "po") && !bindtextdomain(0, "po") && !bind_textdomain_codeset("app", 0));
    textdomain("app");
}

static void search(void)
{
    SAVE("de", "app", "a", "de a", "b", "de b", "c", "de c", "d", "de d");
    SAVE("de_AT", "app", "a", "AT a", "b", "AT b");
    is_big_endian = 1;
    SAVE("de.utf8@euro", "app", "a", "euro a");
    SAVE("fr", "app", "a", "fr a", "e", "fr e");
    save("po/de/LC_TIME/app.mo", BUILD("a", "time a"));
    is_big_endian = 0;

    setenv("LANGUAGE", "xx:de_AT.UTF-8@euro:fr:C", 1);
    CHECK_STR(gettext("a"), "a");
    CHECK(setlocale(LC_ALL, "C.UTF-8"));
    errno = EDOM;
    CHECK_STR(gettext("a"), "euro a");
    CHECK_STR(gettext("b"), "AT b");
    CHECK_STR(dgettext("app", "d"), "de d");
    CHECK_STR(dgettext(0, "e"), "fr e");
    CHECK_STR(dcgettext("app", "a", LC_TIME), "time a");
    const char *missing = "cc";
    CHECK(gettext(missing) == missing && dgettext("other", missing) == missing);
    CHECK_EQ(errno, EDOM);
#ifdef __KEEL__ /* glibc takes what an editor leaves for part of the name. */
    setenv("LANGUAGE", "xx: fr\r", 1);
    CHECK_STR(gettext("a"), "fr a");
#endif
#ifdef __KEEL__ /* glibc 2.36 has neither these functions nor this locale. */
    unsetenv("LANGUAGE");
    locale_t french = newlocale(LC_ALL_MASK, "fr_CA.UTF-8", 0);
    CHECK_STR(gettext_l("a", french), "fr a");
    CHECK_STR(dgettext_l("app", "a", french), "fr a");
    CHECK_STR(dcgettext_l("app", "a", LC_MESSAGES, french), "fr a");
    CHECK_STR(ngettext_l("a", "as", 1, french), "fr a");
    CHECK_STR(dngettext_l("app", "b", "bs", 2, french), "bs");
    CHECK_STR(dcngettext_l("app", "e", "es", 1, LC_MESSAGES, french), "fr e");
#endif
    setenv("LANGUAGE", "xx", 1);
}

static void plurals(void)
{
    SAVE("xx", "pl", "", "Plural-Forms: nplurals=3; plural=n==1 ? 0 : n%10>=2 && n%10<=4 && n%100/10!=1 ? 1 : 2;\n",
         "file|files", "plik|pliki|plikow");
    SAVE("xx", "bad", "", "Plural-Forms: nplurals=2; plural=(n;\n", "file|files", "one|many");
    bindtextdomain("pl", "po");
    bindtextdomain("bad", "po");
    CHECK_STR(dngettext("pl", "file", "files", 1), "plik");
    CHECK_STR(dngettext("pl", "file", "files", 22), "pliki");
    CHECK_STR(dcngettext("pl", "file", "files", 12, LC_MESSAGES), "plikow");
    CHECK_STR(dgettext("pl", "file"), "plik");
    CHECK_STR(dngettext("bad", "file", "files", 0), "many");
    CHECK_STR(ngettext("file", "files", 1), "file");
    CHECK_STR(ngettext("file", "files", 0), "files");
}

static void encodings(void)
{
    SAVE("xx", "latin", "", "Content-Type: text/plain; charset=ISO-8859-15\n", "euro|euros", "\xa4|\xe9\xa4");
    bindtextdomain("latin", "po");
    const char *first = dgettext("latin", "euro");
    CHECK_STR(dngettext("latin", "euro", "euros", 2), "é€");
    CHECK_STR(bind_textdomain_codeset("latin", "ISO-8859-1"), "ISO-8859-1");
    CHECK_STR(dngettext("latin", "euro", "euros", 2), "\xe9" "EUR");
    CHECK_STR(first, "€");
}

/* A file of revision 0.1 whose only message is "%<PRIu64> a", translated as "%<PRIu64> b". */
static void integer_macros(void)
{
    static const unsigned words[] = {
        0x950412de, 1, 0, 48, 48, 3, 48, 1, 60, 1, 68, 72, /* header */
        0, 0, 0, 7, 116, 76, 96,                           /* hash table, macro names, template tables */
        123, 1, 0, 3, -1u, 127, 1, 0, 3, -1u,              /* templates */
    };
    memcpy(image, words, sizeof words);
    memcpy(image + sizeof words, "PRIu64\0% a\0% b", 15);
    save("po/xx/LC_MESSAGES/macros.mo", sizeof words + 15);
    bindtextdomain("macros", "po");
    CHECK_STR(dgettext("macros", "%lu a"), "%lu b");
}

/* The same with the flag for a locale's own digits. */
static void digits_flag(void)
{
    static const unsigned words[] = {
        0x950412de, 1, 0, 48, 48, 3, 48, 1, 60, 1, 68, 72, /* header */
        0, 0, 0, 2, 116, 76, 96,                           /* hash table, macro names, template tables */
        118, 1, 0, 4, -1u, 123, 1, 0, 4, -1u,              /* templates */
    };
    memcpy(image, words, sizeof words);
    memcpy(image + sizeof words, "I\0%d a\0%d b", 12);
    save("po/xx/LC_MESSAGES/digits.mo", sizeof words + 12);
    bindtextdomain("digits", "po");
    CHECK_STR(dgettext("digits", "%Id a"), "%Id b");
}

#ifdef __KEEL__ /* glibc trusts the offsets. */
static void damaged_files(void)
{
    for (size_t place = 0; place < 2 * 60; place++) {
        char domain[20], path[60];
        size_t size = BUILD("", "charset=L1", "a", "b");
        snprintf(domain, sizeof domain, "damaged%zu", place);
        snprintf(path, sizeof path, "po/xx/LC_MESSAGES/%s.mo", domain);
        image[place / 2] ^= 0xff;
        save(path, place % 2 ? size : place / 2);
        bindtextdomain(domain, "po");
        const char *found = dgettext(domain, "a");
        CHECK(!strcmp(found, "a") || !strcmp(found, "b"));
    }
}
#endif

int main(void)
{
    bindings();
    search();
    plurals();
    encodings();
    integer_macros();
    digits_flag();
#ifdef __KEEL__
    damaged_files();
#endif
}
