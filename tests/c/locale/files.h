/* Reading, changing and planting the files of compiled locales. */
#include "check.h"
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

struct file {
    unsigned char *bytes;
    size_t size;
};

static inline struct file read_file(const char *locale, const char *category)
{
    enum { LARGEST = 400000 };
    char path[100];
    sprintf(path, "/usr/lib/locale/%s/%s%s", locale, category, strcmp(category, "LC_MESSAGES") ? "" : "/SYS_LC_MESSAGES");
    FILE *stream = fopen(path, "r");
    struct file file = {calloc(LARGEST, 1), 0};
    CHECK(stream && file.bytes && (file.size = fread(file.bytes, 1, LARGEST, stream)) < LARGEST && fclose(stream) == 0);
    return file;
}

/* Makes it the file of `category` in ./`locale`. */
static inline void plant(struct file file, const char *locale, const char *category)
{
    char path[100];
    sprintf(path, "%s/%s", locale, category);
    mkdir(locale, 0700);
    unlink(path);
    FILE *stream = fopen(path, "w");
    CHECK(stream && fwrite(file.bytes, 1, file.size, stream) == file.size && fclose(stream) == 0);
}

/* The same file with only its first `count` items, or with empty ones appended. */
static inline struct file with_count(struct file file, uint32_t count)
{
    const uint32_t *old = (uint32_t *)file.bytes, old_header = 8 + 4 * old[1], header = 8 + 4 * count;
    size_t end = count < old[1] ? old[2 + count] : file.size;
    uint32_t *new = calloc(header + end, 1);
    new[0] = old[0], new[1] = count;
    for (uint32_t index = 0; index < count; index++)
        new[2 + index] = (index < old[1] ? old[2 + index] : end) - old_header + header;
    memcpy((char *)new + header, file.bytes + old_header, end - old_header);
    return (struct file){(unsigned char *)new, end - old_header + header};
}
