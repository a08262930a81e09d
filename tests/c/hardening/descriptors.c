/* The descriptors that the library opens for itself: running out of them is EMFILE, none leaks, and exec closes all. */
// test-namespaces: has its own accounts, hosts and named semaphores
// test-skip-glibc: its nftw handles a lack of descriptors differently
#define _GNU_SOURCE
#include "failing_calls.h"
#include "fs/support.h"
#include "private_files.h"
#include <dirent.h>
#include <ftw.h>
#include <glob.h>
#include <grp.h>
#include <ifaddrs.h>
#include <mntent.h>
#include <netdb.h>
#include <nl_types.h>
#include <pwd.h>
#include <semaphore.h>
#include <stdio.h>
#include <sys/resource.h>
#include <time.h>
#include <utmpx.h>

/* Each gives 1 for the right answer, or 0 with errno set. */
static int directories(void)
{
    DIR *stream = opendir("top");
    return stream && closedir(stream) == 0;
}

static int ignore(const char *path, const struct stat *status, int type, struct FTW *place)
{
    (void)path, (void)status, (void)place;
    return type != FTW_D;
}

static int walk(void)
{
    return nftw("top", ignore, 9, FTW_CHDIR) == 0;
}

static int note_error(const char *path, int error)
{
    (void)path;
    return errno = error;
}

static int paths(void)
{
    glob_t found;
    int status = glob("t*/*", 0, note_error, &found);
    CHECK(status == GLOB_ABORTED || (status == 0 && found.gl_pathc == 1));
    globfree(&found);
    return status == 0;
}

static int accounts(void)
{
    return getpwnam("ann") && getgrgid(2);
}

static int hosts(void)
{
    struct addrinfo *found;
    int status = getaddrinfo("local", "echo", NULL, &found);
    CHECK(status == 0 || status == EAI_SYSTEM);
    return status == 0 && (freeaddrinfo(found), 1);
}

static int interfaces(void)
{
    struct ifaddrs *found;
    return getifaddrs(&found) == 0 && (freeifaddrs(found), 1);
}

static int semaphore(void)
{
    sem_t *opened = sem_open("/one", O_CREAT | O_EXCL, 0600, 0);
    return opened != SEM_FAILED && sem_close(opened) == 0 && sem_unlink("/one") == 0;
}

static int catalogue(void)
{
    nl_catd opened = catopen("./empty.cat", 0);
    return opened != (nl_catd)-1 && catclose(opened) == 0;
}

static int mount_table(void)
{
    FILE *table = setmntent("/etc/hosts", "r");
    return table && endmntent(table);
}

static int login_records(void)
{
    int written = pututxline(&(struct utmpx){.ut_type = BOOT_TIME}) != NULL;
    endutxent();
    return written;
}

/* Local time is UTC until the zone can be read. */
static int zone(void)
{
    int hour = localtime(&(time_t){0})->tm_hour;
    CHECK(hour == 0 || hour == 9);
    errno = EMFILE;
    return hour == 9;
}

/* With so few descriptors the shell itself may fail. */
static int command(void)
{
    FILE *file = popen("exit 0", "re");
    return file && pclose(file) >= 0;
}

static int (*const operations[])(void) = {
    directories, walk, paths, accounts, hosts, interfaces,
    semaphore, catalogue, mount_table, login_records, zone, command,
};
enum { COUNT = sizeof operations / sizeof *operations };

static void with_few_descriptors(void)
{
    struct rlimit usual;
    closefrom(3);
    CHECK_OK(getrlimit(RLIMIT_NOFILE, &usual));
    for (int index = 0; index < COUNT; index++) {
        for (int spare = 0, succeeded = 0; !succeeded; spare++) {
            CHECK_OK(setrlimit(RLIMIT_NOFILE, &(struct rlimit){3 + spare, usual.rlim_max}));
            errno = 0;
            succeeded = operations[index]();
            if (succeeded ? spare == 0 : errno != EMFILE || spare > 9)
                check_equal(index, -1, "the operation that went wrong");
            CHECK_EQ(open_descriptors(), 3);
        }
    }
}

static void all_are_closed_on_exec(void)
{
    filter_call(SYS_openat, 2, O_CLOEXEC, SECCOMP_RET_KILL_PROCESS);
    filter_call(SYS_socket, 1, SOCK_CLOEXEC, SECCOMP_RET_KILL_PROCESS);
    filter_call(SYS_pipe2, 1, O_CLOEXEC, SECCOMP_RET_KILL_PROCESS);
    for (int index = 0; index < COUNT; index++)
        CHECK(operations[index]());
}

int main(void)
{
    const unsigned empty[] = {0x960408de, 1, 0};
    int fd = creat("empty.cat", 0600);
    CHECK(write(fd, empty, sizeof empty) == sizeof empty && close(fd) == 0);
    use_private_files();
    cover_folder("/dev/shm");
    write_text("/etc/passwd", "ann:x:1:1::/:\n");
    write_text("/etc/group", "staff:x:2:ann\n");
    write_text("/etc/hosts", "127.0.0.2 local\n");
    write_text("/etc/services", "echo 7/tcp\n");
    make_file("records", "");
    CHECK(mkdir("top", 0755) == 0 && mkdir("top/inner", 0755) == 0);
    CHECK(utmpxname("records") == 0 && setenv("TZ", "Asia/Tokyo", 1) == 0);
    in_child(with_few_descriptors);
    if (emulator())
        SKIP("QEMU has no seccomp");
    else
        in_child(all_are_closed_on_exec);
}
