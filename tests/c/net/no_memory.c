// test-namespaces: runs name servers on loopback
// test-skip-glibc: its lookups keep caches, which would count as leaks
/* Fails each allocation of a lookup in turn. Every failure must be reported, and leak nothing. */
#define _GNU_SOURCE
#include "dns_server.h"
#include "failing_allocator.h"
#include <grp.h>
#include <ifaddrs.h>
#include <net/if.h>
#include <pwd.h>
#include <resolv.h>

/* Each gives 1 for the right answer, and 0 for its way of reporting a lack of memory. */
static int reported(int succeeded, int error)
{
    CHECK(succeeded || errno == error);
    return succeeded;
}

static int address_info(const char *name, const char *expected)
{
    const char *found = addresses_of(name, AF_UNSPEC, AI_CANONNAME | AI_ADDRCONFIG);
    if (!strcmp(found, gai_strerror(EAI_MEMORY)))
        return 0;
    CHECK_STR(found, expected);
    return 1;
}

static int attempt(int which)
{
    static char buffer[8192];
    struct hostent host, *found_host;
    struct passwd user, *found_user;
    struct ifaddrs *addresses;
    struct if_nameindex *names;
    int number = 4;
    switch (which) {
    case 0:
        return address_info("local", "local ::1 192.0.2.1 ");
    case 1:
        return address_info("chain", "end.test 2001:db8::7 192.0.2.7 ");
    case 2:
        return reported(!gethostbyname_r("big", &host, buffer, sizeof buffer, &found_host, &number) && found_host, ENOMEM);
    case 3:
        return reported(!gethostbyaddr_r("\1\2\3\4", 4, AF_INET, &host, buffer, 200, &found_host, &number) && found_host, ENOMEM);
    case 4:
        return reported(res_search("a", C_IN, T_A, (unsigned char *)buffer, 512) == 40, ENOMEM);
    case 5:
        return reported(!getpwnam_r("ann", &user, buffer, 100, &found_user) && found_user, ENOMEM);
    case 6:
        return reported(getgrouplist("ann", 1, (gid_t[4]){0}, &number) == 2, ENOMEM);
    case 7:
        return reported(!getifaddrs(&addresses) && (freeifaddrs(addresses), 1), ENOMEM);
    default:
        return reported((names = if_nameindex()) && (if_freenameindex(names), 1), ENOBUFS);
    }
}

int main(void)
{
    start_servers();
    configure("search test\n");
    write_text("/etc/hosts", "192.0.2.1 local\n::1 local\n");
    write_text("/etc/passwd", "ann:x:1:1::/:\n");
    write_text("/etc/group", "staff:x:2:ann\n");
    int free_descriptor = dup(0);
    close(free_descriptor);
    long blocks_before = live_blocks;
    for (int which = 0; which < 9; which++) {
        for (long allowed = 0, succeeded = 0; !succeeded; allowed++) {
            forget_queries();
            errno = 0;
            refuse_once_after(allowed);
            succeeded = attempt(which);
            CHECK(succeeded == !stop_refusing() && live_blocks == blocks_before);
        }
    }
    CHECK_EQ(dup(0), free_descriptor);
}
