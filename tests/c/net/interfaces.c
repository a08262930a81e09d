// test-namespaces: adds addresses to loopback
#include "lookups.h"
#include <ifaddrs.h>
#include <net/if.h>
#include <net/if_arp.h>
#include <netpacket/packet.h>

static void names(void)
{
    char name[IF_NAMESIZE];
    CHECK_EQ(if_nametoindex("lo"), 1);
    CHECK_STR(if_indextoname(1, name), "lo");
    CHECK_FAILS_WITH(if_nametoindex("absent"), 0, ENODEV);
    CHECK_FAILS_WITH(if_nametoindex("a-name-that-is-too-long"), 0, ENODEV);
    CHECK_FAILS_WITH(if_indextoname(9999, name), 0, ENXIO);

    struct if_nameindex *list = if_nameindex(), *entry;
    for (entry = list; entry->if_index; entry++)
        CHECK_EQ(if_nametoindex(entry->if_name), entry->if_index);
    CHECK(entry != list && !entry->if_name);
    if_freenameindex(list);
}

static void append_address(char *text, const struct sockaddr *address)
{
    CHECK_EQ(getnameinfo(address, sizeof(struct sockaddr_in6), text + strlen(text), 64, 0, 0, NI_NUMERICHOST), 0);
    strcat(text, " ");
}

static void addresses(void)
{
    configure_network("address add 192.0.2.1/25 broadcast 192.0.2.127 dev lo label lo:a\n"
                      "address add 10.0.0.1 peer 10.0.0.2 dev lo\naddress add fe80::5/10 dev lo nodad\n");
    struct ifaddrs *list;
    char text[1024] = "";
    CHECK_EQ(getifaddrs(&list), 0);
    struct sockaddr_ll *link = (struct sockaddr_ll *)list->ifa_addr;
    CHECK(link->sll_family == AF_PACKET && link->sll_ifindex == 1 && link->sll_hatype == ARPHRD_LOOPBACK);
    CHECK(link->sll_halen == 6 && list->ifa_data && !list->ifa_netmask);
    for (struct ifaddrs *entry = list; entry; entry = entry->ifa_next) {
        if (!entry->ifa_addr || entry->ifa_addr->sa_family == AF_PACKET)
            continue;
        CHECK((entry->ifa_flags & IFF_LOOPBACK) && (entry->ifa_flags & IFF_UP));
        strcat(strcat(text, entry->ifa_name), " ");
        append_address(text, entry->ifa_addr);
        append_address(text, entry->ifa_netmask);
        if (entry->ifa_broadaddr)
            append_address(text, entry->ifa_broadaddr);
    }
    freeifaddrs(list);
    CHECK(strstr(text, "lo 127.0.0.1 255.0.0.0 "));
    CHECK(strstr(text, "lo:a 192.0.2.1 255.255.255.128 192.0.2.127 "));
    CHECK(strstr(text, "lo 10.0.0.1 255.255.255.255 10.0.0.2 "));
    CHECK(strstr(text, "lo fe80::5%lo ffc0:: "));
    CHECK(strstr(text, "lo ::1 ffff:ffff:ffff:ffff:ffff:ffff:ffff:ffff "));
}

int main(void)
{
    use_private_files();
    names();
    addresses();
}
