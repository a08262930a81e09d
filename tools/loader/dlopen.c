/* This shares an archive member with the table of keel's names, so only a program that refers to dlopen carries the
   whole library. */
#include "shim.h"
#include <dlfcn.h>
#include <execinfo.h>

void *__keel_dlopen(const char *, int, void *);
void *__keel_dlmopen(Lmid_t, const char *, int, void *);
void __keel_enable_recoding(void);
void __keel_fill_old_tables(void);
void __keel_start_loader(void);
void __keel_end_loader(void);

EXPORT void *dlopen(const char *name, int mode) { return __keel_dlopen(name, mode, __builtin_return_address(0)); }
EXPORT void *dlmopen(Lmid_t space, const char *name, int mode)
{
    return __keel_dlmopen(space, name, mode, __builtin_return_address(0));
}

static void start_loader(void)
{
    /* An object with an unwinder of its own calls into the program's, which works only once it has been used. */
    backtrace(&(void *){0}, 1);
    __keel_enable_recoding();
    __keel_fill_old_tables();
    __keel_start_loader();
}

/* The first entry of the second array runs last. */
static void (*const start)(void) __attribute__((used, section(".preinit_array"))) = start_loader;
static void (*const end)(void) __attribute__((used, section(".fini_array.00000"))) = __keel_end_loader;
