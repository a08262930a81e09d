/* Programs mix the kernel's network headers with the library's. */
#define _GNU_SOURCE
#include <net/if.h>
#include <netinet/ether.h>
#include <netinet/in.h>

#include <linux/if.h>
#include <linux/if_ether.h>
#include <linux/in.h>
#include <linux/in6.h>
#include <linux/ipv6.h>

#include "check.h"

int main(void)
{
    CHECK(sizeof(struct ifreq) == 40 && sizeof(struct ethhdr) == 14 && sizeof(struct in6_pktinfo) == 20);
    CHECK(IFF_LOWER_UP == 0x10000 && IPPROTO_ICMPV6 == 58);
}
