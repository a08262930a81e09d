/* Strings, locales, converters, attributes and option parsers when memory runs out. */
// test-skip-glibc: it has no getlocalename_l
#define _GNU_SOURCE
#include "sweep.h"
#include <argp.h>
#include <execinfo.h>
#include <iconv.h>
#include <locale.h>
#include <nl_types.h>
#include <obstack.h>
#include <pthread.h>
#include <setjmp.h>
#include <spawn.h>
#include <wchar.h>

#define obstack_chunk_alloc malloc
#define obstack_chunk_free free

static int freed(void *block)
{
    free(block);
    return block != NULL;
}

static int single_blocks(void)
{
    void *frames[] = {&errno};
    return GRANTED(freed(strdup("a"))) && GRANTED(freed(strndup("ab", 1))) && GRANTED(freed(wcsdup(L"a"))) &&
           GRANTED(freed(reallocarray(NULL, 2, 3))) && GRANTED(freed(CPU_ALLOC(9))) &&
           GRANTED(freed(get_current_dir_name())) && GRANTED(freed(backtrace_symbols(frames, 1)));
}

static int converter(void)
{
    iconv_t opened;
    return GRANTED((opened = iconv_open("UTF-16", "EUC-JP")) != (iconv_t)-1) && iconv_close(opened) == 0;
}

static int locales(void)
{
    locale_t base = newlocale(LC_ALL_MASK, "C", 0), changed, copy;
    int succeeded = GRANTED(changed = newlocale(LC_TIME_MASK, "de_DE.UTF-8", base));
    base = succeeded ? changed : base;
    CHECK_STR(getlocalename_l(LC_TIME, base), succeeded ? "de_DE.UTF-8" : "C");
    if ((succeeded = succeeded && GRANTED(copy = duplocale(base))))
        freelocale(copy);
    freelocale(base);
    return succeeded;
}

static int catalogue(void)
{
    nl_catd opened;
    return GRANTED((opened = catopen("./empty.cat", 0)) != (nl_catd)-1) && catclose(opened) == 0;
}

static int thread_attributes(void)
{
    pthread_attr_t attributes;
    cpu_set_t before, after;
    if (!ZERO_OR(pthread_getattr_np(pthread_self(), &attributes), ENOMEM))
        return 0;
    CHECK_OK(pthread_attr_getaffinity_np(&attributes, sizeof before, &before));
    CPU_ZERO(&after);
    int succeeded = ZERO_OR(pthread_attr_setaffinity_np(&attributes, sizeof after, &after), ENOMEM);
    CHECK_OK(pthread_attr_getaffinity_np(&attributes, sizeof after, &after));
    CHECK_EQ(CPU_COUNT(&after), succeeded ? 0 : CPU_COUNT(&before));
    CHECK_OK(pthread_attr_destroy(&attributes));
    return succeeded;
}

/* The actions that were accepted are carried out, and spawning itself needs no memory. */
static int file_actions(void)
{
    posix_spawn_file_actions_t actions;
    char name[] = "made0";
    pid_t child;
    CHECK_OK(posix_spawn_file_actions_init(&actions));
    while (name[4] < '6' && ZERO_OR(posix_spawn_file_actions_addopen(&actions, 9, name, O_CREAT, 0600), ENOMEM))
        name[4]++;
    int succeeded = name[4] == '6' && ZERO_OR(posix_spawn_file_actions_addchdir(&actions, "."), ENOMEM);
    CHECK_OK(posix_spawnp(&child, "true", &actions, NULL, (char *[]){"true", NULL}, environ));
    await_success(child);
    CHECK_FAILS(unlink(name), ENOENT);
    while (name[4]-- > '0')
        CHECK_OK(unlink(name));
    CHECK_OK(posix_spawn_file_actions_destroy(&actions));
    return succeeded;
}

static error_t count_option(int key, char *argument, struct argp_state *state)
{
    if (key != 'n')
        return ARGP_ERR_UNKNOWN;
    *(int *)state->input += atoi(argument);
    return 0;
}

static const struct argp_option options[] = {
    {"number", 'n', "N", 0, "Adds N", 0}, {"add", 0, 0, OPTION_ALIAS, 0, 0}, {0},
};
static const struct argp parser = {.options = options, .parser = count_option, .args_doc = "FILE", .doc = "Adds."};

static int arguments(void)
{
    int total = 0;
    char *words[] = {"sum", "-n1", "--add=2", NULL};
    int succeeded = ZERO_OR(argp_parse(&parser, 3, words, ARGP_NO_EXIT | ARGP_NO_ERRS, NULL, &total), ENOMEM);
    CHECK(!succeeded || total == 3);
    return succeeded;
}

/* It has no way to report a failure, and only must not crash or leak. */
static int help(void)
{
    argp_help(&parser, stdout, ARGP_HELP_STD_HELP | ARGP_HELP_USAGE, "sum");
    return 1;
}

static jmp_buf exhausted;

static void leave_obstack(void)
{
    longjmp(exhausted, 1);
}

static int growing_object(void)
{
    static struct obstack stack;
    static volatile int pieces;
    pieces = -1;
    obstack_alloc_failed_handler = leave_obstack;
    if (!setjmp(exhausted)) {
        obstack_init(&stack);
        for (pieces = 0; pieces < 9; pieces++)
            obstack_printf(&stack, "%3000d", 7);
    }
    if (pieces < 0)
        return 0;
    CHECK_EQ(obstack_object_size(&stack), pieces * 3000);
    CHECK(((char *)obstack_base(&stack))[pieces * 3000 - 1] == '7');
    obstack_free(&stack, NULL);
    return pieces == 9;
}

int main(void)
{
    const unsigned empty[] = {0x960408de, 1, 0};
    CHECK(freopen("empty.cat", "w", stdout) && fwrite(empty, sizeof empty, 1, stdout));
    CHECK(freopen("/dev/null", "w", stdout));
    SWEEP(single_blocks);
    SWEEP(converter);
    SWEEP(locales);
    SWEEP(catalogue);
    SWEEP(thread_attributes);
    SWEEP(file_actions);
    SWEEP(arguments);
    SWEEP(help);
    SWEEP(growing_object);
}
