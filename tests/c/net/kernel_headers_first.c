// test-skip-glibc: glibc's headers must come before the kernel's
#define _GNU_SOURCE
#include <linux/if.h>
#include <linux/if_ether.h>
#include <linux/in.h>
#include <linux/ipv6.h>

#include <arpa/inet.h>
#include <net/if.h>
#include <netinet/ether.h>

#include "check.h"

int main(void)
{
    CHECK(sizeof(struct ifreq) == 40 && sizeof(struct ether_header) == 14 && sizeof(struct in6_pktinfo) == 20);
    CHECK(IN6_IS_ADDR_LOOPBACK(&in6addr_loopback) && IPPROTO_ICMPV6 == 58);
}
