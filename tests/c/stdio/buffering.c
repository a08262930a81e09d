/* When output leaves a stream, and what stdio_ext.h and inlined code see of the buffer. */
#include "files.h"

#include <sys/socket.h>

static void three_kinds(void)
{
    static char buffer[BUFSIZ];
    FILE *file = open_holding("", "w");
    CHECK(setvbuf(file, NULL, 99, 0) != 0);
    setbuf(file, buffer);
    CHECK(fputs("a\n", file) >= 0 && __fpending(file) == 2 && buffer[0] == 'a' && __fbufsize(file) == BUFSIZ);
    CHECK_STR(contents("file"), "");
    CHECK(fflush_unlocked(file) == 0 && __fpending(file) == 0 && !__flbf(file));
    fclose(file);

    file = open_holding("", "w");
    setlinebuf(file);
    CHECK(fputs("a\nb\nc", file) >= 0 && __flbf(file));
    CHECK_STR(contents("file"), "a\nb\n");
    CHECK(putc_unlocked('\n', file) == '\n' && fputc_unlocked('d', file) == 'd');
    CHECK_STR(contents("file"), "a\nb\nc\n");
    _flushlbf();
    CHECK_STR(contents("file"), "a\nb\nc\nd");
    fclose(file);

    file = open_holding("", "w+");
    setbuffer(file, NULL, 0);
    CHECK(putc('a', file) == 'a' && fwrite_unlocked("bc", 2, 1, file) == 1);
    CHECK_STR(contents("file"), "abc");
    rewind(file);
    CHECK(getc(file) == 'a' && lseek(fileno(file), 0, SEEK_CUR) == 1);
    fclose(file);
}

static void one_printf_is_one_write(void)
{
    int ends[2];
    CHECK_EQ(socketpair(AF_UNIX, SOCK_DGRAM, 0, ends), 0);
    FILE *file = fdopen(ends[0], "w");
    setbuf(file, NULL);
    CHECK_EQ(fprintf(file, "%s %d\n%3000s", "a", 1, "b"), 3004);
    CHECK_EQ(strlen(read_text(ends[1])), 3004);
    CHECK_EQ(dprintf(ends[0], "%s %d", "a", 1), 3);
    CHECK_STR(read_text(ends[1]), "a 1");
    fclose(file);
    CHECK_FAILS(dprintf(ends[0], "closed"), EBADF);
}

static void a_terminal_is_line_buffered(void)
{
    int master = posix_openpt(O_RDWR | O_NOCTTY);
    CHECK(master >= 0 && grantpt(master) == 0 && unlockpt(master) == 0);
    CHECK(freopen(ptsname(master), "w", stdout) && freopen(ptsname(master), "r", stdin));
    CHECK(fputs("line\nprompt", stdout) >= 0 && __flbf(stdout) && __fpending(stdout) == 6);
    CHECK(write(master, "yn\n", 3) == 3 && getchar() == 'y' && __fpending(stdout) == 0 && getchar_unlocked() == 'n');
}

static void write_late(void)
{
    putchar_unlocked('!');
}

static void leave_output_pending(void)
{
    atexit(write_late);
    fputs("kept", fopen("file", "w"));
    fputs("out", stdout);
    fputs("error ", stderr);
}

static void flush_everything(void)
{
    FILE *first = fopen("first", "w"), *full = fopen("/dev/full", "w"), *last = fopen("last", "w");
    CHECK(fputs("1", first) >= 0 && fputs("2", full) >= 0 && fputs("3", last) >= 0);
    CHECK_FAILS(fflush(NULL), ENOSPC);
    CHECK_STR(contents("first"), "1");
    CHECK_STR(contents("last"), "3");
    __fpurge(full);
    CHECK(fputs("out", stdout) >= 0 && fcloseall() == 0);
    _exit(0);
}

static void questions(void)
{
    FILE *file = open_holding("abcdef", "r+");
    CHECK(__freadable(file) && __fwritable(file) && !__freading(file) && !__fwriting(file));
    CHECK(!__fwritable(stdin) && __freading(stdin) && !__freadable(stdout) && __fwriting(stdout));
    CHECK(getc(file) == 'a' && __freading(file) && !__fwriting(file));
#ifdef __KEEL__
    size_t size;
    CHECK(__freadahead(file) == 5 && memcmp(__freadptr(file, &size), "bcdef", 5) == 0 && size == 5);
    __freadptrinc(file, 2);
    CHECK(ungetc('X', file) == 'X' && __freadahead(file) == 4 && getc(file) == 'X' && getc(file) == 'd');
    __fseterr(file);
    CHECK(ferror_unlocked(file));
    clearerr_unlocked(file);
    CHECK(!ferror(file) && fpurge(file) == 0 && __freadahead(file) == 0);
#endif
    __fpurge(file);
    CHECK(getc(file) == EOF && feof_unlocked(file));
    CHECK(putc('g', file) == 'g' && __fwriting(file) && !__freading(file));
    __fpurge(file);
    CHECK_EQ(__fsetlocking(file, FSETLOCKING_BYCALLER), FSETLOCKING_INTERNAL);
    CHECK_EQ(__fsetlocking(file, FSETLOCKING_QUERY), FSETLOCKING_BYCALLER);
    fclose(file);
    CHECK_STR(contents("file"), "abcdef");
}

/* Does what objects built against glibc's headers have inlined. */
static void inlined_access(void)
{
    FILE *file = open_holding("", "w+");
    for (int count = 0; count < 20000; count++)
        if (file->_IO_write_ptr < file->_IO_write_end)
            *file->_IO_write_ptr++ = (char)count;
        else
            CHECK_EQ(__overflow(file, count & 0xff), count & 0xff);
    rewind(file);
    for (int count = 0; count < 20000; count++)
        CHECK_EQ(file->_IO_read_ptr < file->_IO_read_end ? *file->_IO_read_ptr++ & 0xff : __uflow(file), count & 0xff);
    CHECK((file->_flags & 0x30) == 0 && getc_unlocked(file) == EOF && (file->_flags & 0x30) == 0x10);
    fclose(file);
    CHECK(putc('x', stdin) == EOF && stdin->_flags & 0x20);
}

int main(void)
{
    three_kinds();
    one_printf_is_one_write();
    CHECK_PRINTS(a_terminal_is_line_buffered, 0, "");
    CHECK_PRINTS(leave_output_pending, 0, "error out!");
    CHECK_STR(contents("file"), "kept");
    CHECK_PRINTS(flush_everything, 0, "out");
    questions();
    inlined_access();
}
