/* Random runs of reads, writes and seeks on one file, with every mode and kind of buffering. */
#include "stdio_cases.h"

#include <sys/mman.h>
#include <unistd.h>

static char data[40000], pattern[sizeof data];

static size_t any_size(void)
{
    return (size_t)below(one_in(10) ? 20000 : 40);
}

static void read_some(FILE *file)
{
    static char *line;
    static size_t room;
    size_t count = any_size();
    int byte;
    switch (below(5)) {
    case 0:
        count = fread(data, 1, count, file);
        printf(" fread %zu %x", count, (unsigned)hash_of(data, count));
        break;
    case 1:
        printf(" fgets %x", fgets(data, (int)count + 2, file) ? (unsigned)hash_of(data, strlen(data)) : 0);
        break;
    case 2:
        count = (size_t)getline(&line, &room, file);
        printf(" getline %zd %x", count, count == (size_t)-1 ? 0 : (unsigned)hash_of(line, count));
        break;
    case 3:
        printf(" getc %d", byte = getc(file));
        if (byte != EOF) {
            printf(" ungetc %d", ungetc(one_in(2) ? byte : '!', file));
            printf(" ftell %ld", ftell(file));
            printf(" getc %d", getc(file));
            /* Until glibc reads past the pushed byte, its fflush leaves the descriptor where it is. */
            printf(" getc %d", getc(file));
        }
        break;
    default:
        printf(" getc %d", getc(file));
    }
    printf(" feof %d", feof(file));
}

static void write_some(FILE *file)
{
    const char *text = pattern + below(100);
    size_t count = any_size();
    if (one_in(3))
        printf(" putc %d", putc(*text, file));
    else if (one_in(2))
        printf(" fprintf %d", fprintf(file, "%.*s", (int)count, text));
    else
        printf(" fwrite %zu", fwrite(text, 1, count, file));
}

static void seek_somewhere(FILE *file)
{
    int whence = below(3);
    long offset = (long)any_size();
    int result = fseek(file, whence != SEEK_SET && one_in(2) ? -offset : offset, whence);
    printf(" fseek %d", result);
    if (result != 0)
        rewind(file);
}

static void one_case(void)
{
    static char buffer[300];
    char path[32];
    if (!pattern[0])
        append_some_of(pattern, "abcdefghijklmnopqrstuvw\n", sizeof pattern - 1);
    int fd = memfd_create("file", 0);
    sprintf(path, "/proc/self/fd/%d", fd);
    const char *mode = ONE_OF("r", "w", "a", "r+", "r+", "w+", "a+");
    printf("%s %zd", mode, write(fd, pattern, any_size() * 2));
    FILE *file = fopen(path, mode);
    int buffering = below(5), size = below(sizeof buffer) + 1, is_reading = *mode == 'r';
    if (buffering < 3)
        setvbuf(file, one_in(2) ? buffer : NULL, buffering, (size_t)size);
    for (int count = below(25); count > 0; count--) {
        if (one_in(4)) {
            seek_somewhere(file);
            is_reading = mode[1] ? one_in(2) : is_reading;
        } else if (one_in(5)) {
            printf(" ftell %ld", ftell(file));
        } else if (one_in(10)) {
            printf(" fflush %d", fflush(file));
            printf(" offset %ld", (long)lseek(fileno(file), 0, SEEK_CUR));
        } else {
            (is_reading ? read_some : write_some)(file);
        }
    }
    printf(" ferror %d", ferror(file));
    printf(" fclose %d", fclose(file));
    for (ssize_t count, at = 0; (count = pread(fd, data, sizeof data, at)) > 0; at += count)
        printf(" %x", (unsigned)hash_of(data, (size_t)count));
    close(fd);
}

int main(int argc, char **argv)
{
    return run_cases(argc, argv, one_case);
}
