/* Walking trees with a callback. */
#define _GNU_SOURCE
#include "support.h"
#include <ftw.h>

static int flags, counts[7], answer, most_open, deepest;
static const char *special = "";

static int visit(const char *path, const struct stat *status, int type, struct FTW *place)
{
    const char *name = path + place->base;
    counts[type]++;
    CHECK(!strchr(name, '/') && (place->base == 0 || name[-1] == '/'));
    if (type != FTW_NS && (flags & FTW_PHYS) && (flags & FTW_CHDIR || strlen(path) < 4096))
        CHECK_EQ(status_of(flags & FTW_CHDIR ? (type == FTW_DP ? "." : name) : path).st_dev, status->st_dev);
#ifdef __KEEL__
    if (flags & FTW_PHYS && flags & FTW_CHDIR)
        CHECK_EQ(status_of(name).st_ino, status->st_ino);
#endif
    if (open_descriptors() > most_open)
        most_open = open_descriptors();
    if (place->level > deepest)
        deepest = place->level;
    return strcmp(name, special) == 0 ? answer : 0;
}

static int visit_plainly(const char *path, const struct stat *status, int type)
{
    counts[type] += path && status;
    return 0;
}

/* The number of visits of each type, a digit each: F, D, DNR, NS, SL, DP, SLN. */
static const char *tally(void)
{
    static char digits[8];
    for (int type = 0; type < 7; type++)
        digits[type] = (char)('0' + counts[type]);
    memset(counts, 0, sizeof counts);
    return digits;
}

static const char *walk(const char *root, int limit, int how, int expected)
{
    ino_t here = status_of(".").st_ino;
    int descriptors = open_descriptors();
    flags = how;
    most_open = deepest = 0;
    CHECK_EQ(nftw(root, visit, limit, how), expected);
    CHECK(status_of(".").st_ino == here && open_descriptors() == descriptors);
    CHECK(most_open <= descriptors + limit + !!(how & FTW_CHDIR));
    return tally();
}

static void unreadable(void)
{
    drop_privilege();
    CHECK(mkdir("own", 0700) == 0 && mkdir("own/shut", 0300) == 0 && mkdir("own/blind", 0700) == 0);
    make_file("own/blind/file", "");
    CHECK_OK(chmod("own/blind", 0600));
    CHECK_STR(walk("own", 1, FTW_PHYS, 0), "0211000");
    CHECK(chmod("own/blind", 0700) == 0 && rmdir("own/shut") == 0);
}

#ifdef __KEEL__
static int discard(const char *path, const struct stat *status, int type, struct FTW *place)
{
    (void)status;
    return type == FTW_DP ? rmdir(path + place->base) : unlink(path + place->base);
}

static void deeper_than_any_path(void)
{
    int home = open(".", O_RDONLY);
    burrow(200);
    make_file("leaf", "");
    CHECK_OK(fchdir(home));
    walk(LONG_NAME, 2, FTW_PHYS, 0);
    CHECK_EQ(deepest, 200);
    CHECK_OK(nftw(LONG_NAME, discard, 1, FTW_PHYS | FTW_DEPTH | FTW_CHDIR));
    CHECK_FAILS(access(LONG_NAME, F_OK), ENOENT);
}
#endif

int main(void)
{
    CHECK(mkdir("top", 0755) == 0 && mkdir("top/a", 0755) == 0 && mkdir("top/a/b", 0755) == 0 && mkdir("side", 0755) == 0);
    make_file("top/one", "");
    make_file("top/a/b/two", "");
    make_file("side/three", "");
    CHECK(symlink("../..", "top/a/b/loop") == 0 && symlink("../../side", "top/a/out") == 0);
    CHECK_OK(symlink("missing", "top/dangling"));

    for (int limit = 1; limit <= 4; limit++) {
        CHECK_STR(walk("top", limit, FTW_PHYS, 0), "2300300");
        CHECK_EQ(deepest, 3);
        CHECK_STR(walk("./top//", limit, FTW_PHYS | FTW_DEPTH | FTW_CHDIR, 0), "2000330");
        CHECK_STR(walk("top/a", limit, FTW_PHYS | FTW_CHDIR, 0), "1200200");
        CHECK_STR(walk("top", limit, FTW_MOUNT, 0), "3400001");
    }
    CHECK_STR(walk("top/one", 1, 0, 0), "1000000");
    CHECK_STR(walk("top/dangling", 1, 0, 0), "0000001");
    CHECK_OK(ftw("top", visit_plainly, 0));
    CHECK_STR(tally(), "3401000");
    CHECK_FAILS(nftw("missing", visit, 1, 0), ENOENT);
    CHECK_FAILS(nftw("", visit, 1, 0), ENOENT);
    CHECK_FAILS(nftw("top", visit, 1, 1024), EINVAL);

    special = "b";
    answer = 42;
    walk("top", 1, FTW_PHYS | FTW_CHDIR, 42);
    answer = FTW_SKIP_SUBTREE;
    CHECK_STR(walk("top", 1, FTW_PHYS | FTW_ACTIONRETVAL, 0), "1300200");
    answer = FTW_STOP;
    walk("top", 1, FTW_PHYS | FTW_ACTIONRETVAL, FTW_STOP);
    special = "three";
    answer = FTW_SKIP_SIBLINGS;
    CHECK_STR(walk("side", 1, FTW_DEPTH | FTW_ACTIONRETVAL, 0), "1000010");
    in_child(unreadable);
#ifdef __KEEL__
    special = "";
    CHECK_STR(walk("top", 1, FTW_CHDIR, 0), "3400001");
    deeper_than_any_path();
#endif
}
