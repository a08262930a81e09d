/* Writes files for the message tests. */
#include "check.h"
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>

static unsigned char image[2048];
static int is_big_endian;

static inline void put_word(size_t offset, unsigned word)
{
    word = is_big_endian ? __builtin_bswap32(word) : word;
    memcpy(image + offset, &word, 4);
}

/* Saves the start of the image, making the folders of `path`. */
static inline void save(const char *path, size_t size)
{
    char folder[200];
    for (const char *slash = path; (slash = strchr(slash + 1, '/'));) {
        snprintf(folder, sizeof folder, "%.*s", (int)(slash - path), path);
        mkdir(folder, 0777);
    }
    FILE *file = fopen(path, "w");
    CHECK(file && fwrite(image, 1, size, file) == size && !fclose(file));
}
