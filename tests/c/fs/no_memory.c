/* Each allocation fails in turn: the result is ENOMEM, and no memory or descriptor leaks. */
// test-skip-glibc: it reports some of these failures differently
#define _GNU_SOURCE
#include "failing_allocator.h"
#include "support.h"
#include <dirent.h>
#include <fts.h>
#include <ftw.h>

static int by_stream(void)
{
    int fd = open("top", O_RDONLY);
    DIR *stream = fdopendir(fd);
    if (!stream) {
        CHECK_OK(close(fd));
        return -1;
    }
    CHECK_OK(closedir(stream));
    stream = opendir("top");
    return stream ? closedir(stream) : -1;
}

static int by_scanning(void)
{
    struct dirent **list;
    int count = scandir("top", &list, NULL, alphasort);
    if (count < 0)
        return -1;
    CHECK_EQ(count, 4);
    while (count)
        free(list[--count]);
    free(list);
    return 0;
}

static int ignore(const char *path, const struct stat *status, int type, struct FTW *place)
{
    (void)path, (void)status, (void)type, (void)place;
    return 0;
}

static int by_callback(void)
{
    return nftw("top", ignore, 1, FTW_CHDIR);
}

static int by_entry(void)
{
    FTS *stream = fts_open((char *[]){"top", "top/inner", NULL}, FTS_PHYSICAL, NULL);
    if (!stream)
        return -1;
    while (fts_read(stream))
        continue;
    int result = errno ? -1 : 0;
    CHECK_OK(fts_close(stream));
    return result;
}

static int by_path(void)
{
    char *path = realpath("top", NULL), *here = path ? getcwd(NULL, 0) : NULL;
    int result = here ? 0 : -1;
    free(path);
    free(here);
    return result;
}

static void sweep(int (*operation)(void))
{
    int descriptors = open_descriptors();
    ino_t here = status_of(".").st_ino;
    for (int allowed = 0;; allowed++) {
        refuse_once_after(allowed);
        int result = operation(), was_refused = stop_refusing();
        CHECK(was_refused ? result == -1 && errno == ENOMEM : result == 0 && allowed > 0);
        CHECK(live_blocks == 0 && open_descriptors() == descriptors && status_of(".").st_ino == here);
        if (!was_refused)
            return;
    }
}

int main(void)
{
    CHECK(mkdir("top", 0755) == 0 && mkdir("top/inner", 0755) == 0);
    make_file("top/one", "");
    make_file("top/inner/two", "");
    sweep(by_stream);
    sweep(by_scanning);
    sweep(by_callback);
    sweep(by_entry);
    sweep(by_path);
}
