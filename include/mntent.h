#ifndef _MNTENT_H
#define _MNTENT_H 1

#include <bits/types.h>
#include <paths.h>

typedef __FILE FILE;

#define MNTTAB _PATH_MNTTAB
#define MOUNTED _PATH_MOUNTED

#define MNTTYPE_IGNORE "ignore"
#define MNTTYPE_NFS "nfs"
#define MNTTYPE_SWAP "swap"

#define MNTOPT_DEFAULTS "defaults"
#define MNTOPT_NOAUTO "noauto"
#define MNTOPT_NOSUID "nosuid"
#define MNTOPT_RO "ro"
#define MNTOPT_RW "rw"
#define MNTOPT_SUID "suid"

struct mntent {
    char *mnt_fsname, *mnt_dir, *mnt_type, *mnt_opts;
    int mnt_freq, mnt_passno;
};

__BEGIN_DECLS

int addmntent(FILE *__restrict, const struct mntent *__restrict) __THROW;
int endmntent(FILE *) __THROW;
struct mntent *getmntent(FILE *) __THROW;
struct mntent *getmntent_r(FILE *__restrict, struct mntent *__restrict, char *__restrict, int) __THROW;
char *hasmntopt(const struct mntent *, const char *) __THROW;
FILE *setmntent(const char *, const char *) __THROW;

__END_DECLS

#endif
