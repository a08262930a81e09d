/* Seeking, appending, ungetc, and what a stream leaves its descriptor's offset at. */
#include "files.h"

#include <limits.h>
#include <sys/socket.h>

static void seeking(void)
{
    fpos_t mark;
    FILE *file = open_holding("0123456789", "r+");
    CHECK(getc(file) == '0' && ftell(file) == 1 && fgetpos(file, &mark) == 0);
    CHECK(fseek(file, 3, SEEK_CUR) == 0 && getc(file) == '4');
    CHECK(fseeko(file, -1, SEEK_END) == 0 && getc(file) == '9' && getc(file) == EOF && feof(file));
    CHECK(fsetpos(file, &mark) == 0 && !feof(file) && getc(file) == '1');
    CHECK_FAILS(fseek(file, -5, SEEK_CUR), EINVAL);
    CHECK_FAILS(fseek(file, LONG_MIN, SEEK_CUR), EINVAL);
    CHECK_FAILS(fseek(file, 0, 7), EINVAL);
    CHECK_EQ(getc(file), '2');
    CHECK(fseek(file, 0, SEEK_CUR) == 0 && putc('X', file) == 'X' && ftello(file) == 4);
    CHECK(fseek(file, 1L << 33, SEEK_SET) == 0 && ftell(file) == 1L << 33);
    fclose(file);
    CHECK_STR(contents("file"), "012X456789");
}

static void appending(void)
{
    FILE *file = open_holding("abc", "a"), *other = fopen("file", "a+");
    CHECK(ftell(file) == 3 && ftell(other) == 0);
    CHECK(fputs("de", other) >= 0 && ftell(other) == 5 && fflush(other) == 0);
    CHECK(fseek(file, 0, SEEK_SET) == 0 && fputc('f', file) == 'f' && ftell(file) == 6);
    fclose(file);
    fclose(other);
    CHECK_STR(contents("file"), "abcdef");
}

static void pushing_back(void)
{
    FILE *file = open_holding("abc", "r");
    CHECK(ungetc(EOF, file) == EOF && ungetc(0x1ff, file) == 0xff && getc(file) == 0xff);
    CHECK(getc(file) == 'a' && ungetc('X', file) == 'X' && ftell(file) == 0 && getc(file) == 'X');
    CHECK(ungetc('Y', file) == 'Y' && fseek(file, 0, SEEK_CUR) == 0 && getc(file) == 'a');
    for (int count = 0; count < 20000; count++)
        CHECK_EQ(ungetc(count % 251, file), count % 251);
    for (int count = 20000; count--;)
        CHECK_EQ(getc(file), count % 251);
    char text[8] = "";
    CHECK(ungetc('Z', file) == 'Z' && fread(text, 1, sizeof text, file) == 3 && feof(file));
    CHECK_STR(text, "Zbc");
    CHECK(ungetc('!', file) == '!' && !feof(file) && getc(file) == '!' && getc(file) == EOF);
    fclose(file);
}

static void the_end_is_sticky(void)
{
    FILE *file = open_holding("", "r");
    CHECK_EQ(getc(file), EOF);
    put_file("file", "more");
    CHECK_EQ(getc(file), EOF);
    clearerr(file);
    CHECK_EQ(getc(file), 'm');
    fclose(file);
}

static void read_one_line(void)
{
    char line[8];
    CHECK_STR(fgets(line, sizeof line, stdin), "one\n");
}

static void unread_input_goes_back(void)
{
    FILE *file = open_holding("one\ntwo\n", "r");
    int shared = dup(fileno(file));
    CHECK(getc(file) == 'o' && fflush(file) == 0 && lseek(shared, 0, SEEK_CUR) == 1);
    CHECK(fseek(file, 2, SEEK_SET) == 0 && getc(file) == 'e');
#ifdef __KEEL__
    CHECK(ungetc('X', file) == 'X' && fflush(file) == 0 && lseek(shared, 0, SEEK_CUR) == 2 && getc(file) == 'e');
    CHECK(fclose(file) == 0 && lseek(shared, 0, SEEK_CUR) == 3);
#else
    fclose(file);
#endif
    CHECK(dup2(shared, 0) == 0 && lseek(0, 0, SEEK_SET) == 0);
    CHECK_PRINTS(read_one_line, 0, "");
    CHECK_STR(read_text(0), "two\n");
}

static void input_that_cannot_go_back_stays(void)
{
    int ends[2];
    CHECK(socketpair(AF_UNIX, SOCK_STREAM, 0, ends) == 0 && write(ends[1], "abcde", 5) == 5);
    FILE *file = fdopen(ends[0], "r+");
    CHECK(getc(file) == 'a' && fflush(file) == 0 && getc(file) == 'b');
    CHECK_FAILS(ftell(file), ESPIPE);
    CHECK_FAILS(fseek(file, 1, SEEK_CUR), ESPIPE);
    CHECK_EQ(getc(file), 'c');
#ifdef __KEEL__
    char buffer[4];
    CHECK(fputs("reply", file) >= 0 && fflush(file) == 0 && getc(file) == 'd');
    CHECK_STR(read_text(ends[1]), "reply");
    CHECK(setvbuf(file, buffer, _IOFBF, sizeof buffer) == 0 && getc(file) == 'e');
#endif
    fclose(file);
}

int main(void)
{
    seeking();
    appending();
    pushing_back();
    the_end_is_sticky();
    unread_input_goes_back();
    input_that_cannot_go_back_stays();
}
