/* Traversing trees entry by entry. */
#define _GNU_SOURCE
#include "support.h"
#include <fts.h>

static int by_name(const FTSENT **left, const FTSENT **right)
{
    return strcmp((*left)->fts_name, (*right)->fts_name);
}

/* Lists each entry as a letter for its type and its path. `order` is given once, to the entry at `special`. */
static const char *traverse(char *const *roots, int options, const char *special, int order)
{
    static char text[1024];
    ino_t here = status_of(".").st_ino;
    int descriptors = open_descriptors();
    FTS *stream = fts_open(roots, options, by_name);
    text[0] = 0;
    for (FTSENT *entry; (entry = fts_read(stream));) {
        char type[] = {"?DCXR.PEFINKLZ"[entry->fts_info], ':', 0};
        strcat(strcat(strcat(text, type), entry->fts_path), " ");
        CHECK(entry->fts_pathlen == strlen(entry->fts_path) && entry->fts_namelen == strlen(entry->fts_name));
        CHECK_EQ(entry->fts_parent->fts_level, entry->fts_level - 1);
        if (entry->fts_info == FTS_F || entry->fts_info == FTS_DP) {
            struct stat status;
            CHECK_OK(stat(entry->fts_accpath, &status));
            CHECK(options & FTS_NOSTAT || status.st_ino == entry->fts_statp->st_ino);
        }
        if (entry->fts_info == FTS_DC)
            CHECK_EQ(entry->fts_cycle->fts_level, 0);
        if (entry->fts_info == FTS_NS || entry->fts_info == FTS_DNR)
            CHECK(entry->fts_errno == ENOENT || entry->fts_errno == EACCES);
        if (special && strcmp(entry->fts_path, special) == 0) {
            CHECK_OK(fts_set(stream, entry, order));
            special = NULL;
        }
    }
    CHECK_EQ(errno, 0);
    CHECK_OK(fts_close(stream));
    CHECK(status_of(".").st_ino == here && open_descriptors() == descriptors);
    return text;
}

static char *top[] = {"t", NULL};

static void orders_and_options(int base)
{
    static char *several[] = {"t/f", "s/", "no", NULL}, *link[] = {"t/o", NULL}, *side[] = {"s", NULL};
    const char *physical = "D:t D:t/a L:t/a/up P:t/a D:t/e P:t/e F:t/f L:t/o L:t/z P:t ";
    CHECK_STR(traverse(top, base, NULL, 0), physical);
    CHECK_STR(traverse(top, base | FTS_XDEV, NULL, 0), physical);
    CHECK_STR(traverse(several, base, NULL, 0), "N:no D:s/ F:s/g P:s/ F:t/f ");
    CHECK_STR(traverse(link, base, NULL, 0), "L:t/o ");
    CHECK_STR(traverse(link, base | FTS_COMFOLLOW, NULL, 0), "D:t/o F:t/o/g P:t/o ");
    CHECK_STR(traverse(side, base | FTS_SEEDOT, NULL, 0), "D:s .:s/. .:s/.. F:s/g P:s ");
    CHECK_STR(traverse(side, base | FTS_NOSTAT, NULL, 0), "D:s K:s/g P:s ");
    CHECK_STR(traverse(side, base, "s", FTS_SKIP), "D:s P:s ");
    CHECK_STR(traverse(side, base, "s/g", FTS_AGAIN), "D:s F:s/g F:s/g P:s ");
    CHECK(strstr(traverse(top, base, "t/o", FTS_FOLLOW), "L:t/o D:t/o F:t/o/g P:t/o L:t/z P:t "));
    CHECK(strstr(traverse(top, base, "t/z", FTS_FOLLOW), "L:t/z Z:t/z P:t "));
}

static void children(void)
{
    ino_t here = status_of(".").st_ino;
    FTS *stream = fts_open(top, FTS_PHYSICAL, by_name);
    CHECK_STR(fts_children(stream, 0)->fts_name, "t");
    FTSENT *root = fts_read(stream);
    CHECK_FAILS_WITH(fts_children(stream, 1), NULL, EINVAL);
    FTSENT *first = fts_children(stream, 0);
    CHECK(first->fts_info == FTS_D && first->fts_parent == root);
    first->fts_number = 7;
    CHECK_OK(fts_set(stream, first->fts_link, FTS_SKIP));
    CHECK(fts_set(stream, first, 99) != 0 && errno == EINVAL);
    CHECK_EQ(fts_read(stream)->fts_number, 7);
    CHECK_STR(fts_children(stream, FTS_NAMEONLY)->fts_name, "up");
    CHECK_EQ(fts_read(stream)->fts_info, FTS_SL);
    errno = EDOM;
    CHECK(!fts_children(stream, 0) && errno == 0);
    CHECK(fts_read(stream) == first);
    CHECK_STR(fts_read(stream)->fts_name, "f");
    CHECK_OK(fts_close(stream));
    CHECK_EQ(status_of(".").st_ino, here);
}

static void unreadable(void)
{
    drop_privilege();
    CHECK(mkdir("u", 0700) == 0 && mkdir("u/shut", 0300) == 0);
    CHECK_STR(traverse((char *[]){"u", NULL}, FTS_PHYSICAL, NULL, 0), "D:u D:u/shut R:u/shut P:u ");
    CHECK_OK(rmdir("u/shut"));
#ifdef __KEEL__
    CHECK_OK(mkdir("u/blind", 0700));
    make_file("u/blind/f", "");
    CHECK_OK(chmod("u/blind", 0600));
    CHECK_STR(traverse((char *[]){"u", NULL}, FTS_PHYSICAL, NULL, 0), "D:u D:u/blind N:u/blind/f P:u/blind P:u ");
    CHECK_OK(chmod("u/blind", 0700));
#endif
}

static void deeper_than_any_path(void)
{
    int home = open(".", O_RDONLY), removed = 0;
    burrow(200);
    CHECK_OK(fchdir(home));
    FTS *stream = fts_open((char *[]){LONG_NAME, NULL}, FTS_PHYSICAL, NULL);
    for (FTSENT *entry; (entry = fts_read(stream));)
        removed += entry->fts_info == FTS_DP && rmdir(entry->fts_accpath) == 0;
    CHECK_EQ(removed, 200);
    CHECK_OK(fts_close(stream));
}

int main(void)
{
    CHECK(mkdir("t", 0755) == 0 && mkdir("t/a", 0755) == 0 && mkdir("t/e", 0755) == 0 && mkdir("s", 0755) == 0);
    make_file("t/f", "");
    make_file("s/g", "");
    CHECK(symlink("..", "t/a/up") == 0 && symlink("../s", "t/o") == 0 && symlink("missing", "t/z") == 0);
    orders_and_options(FTS_PHYSICAL);
    orders_and_options(FTS_PHYSICAL | FTS_NOCHDIR);
    CHECK_STR(traverse(top, FTS_LOGICAL, NULL, 0),
              "D:t D:t/a C:t/a/up P:t/a D:t/e P:t/e F:t/f D:t/o F:t/o/g P:t/o Z:t/z P:t ");
    CHECK_FAILS_WITH(fts_open(top, 0x1000, NULL), NULL, EINVAL);
    CHECK_FAILS_WITH(fts_open(((char *[]){"t", "", NULL}), FTS_PHYSICAL, NULL), NULL, ENOENT);
    children();
    in_child(unreadable);
    deeper_than_any_path();
}
