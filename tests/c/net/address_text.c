#include "check.h"
#include <arpa/inet.h>
#include <netinet/ether.h>
#include <string.h>

static struct in6_addr v6(const char *text)
{
    struct in6_addr address;
    CHECK_EQ(inet_pton(AF_INET6, text, &address), 1);
    return address;
}

static void check_canonical(const char *text, const char *expected)
{
    char out[INET6_ADDRSTRLEN];
    struct in6_addr address = v6(text);
    CHECK_STR(inet_ntop(AF_INET6, &address, out, strlen(expected) + 1), expected);
    CHECK_FAILS_WITH(inet_ntop(AF_INET6, &address, out, strlen(expected)), 0, ENOSPC);
}

static void strict_forms(void)
{
    check_canonical("0:0:0:0:0:0:0:0", "::");
    check_canonical("::0001", "::1");
    check_canonical("1::", "1::");
    check_canonical("2001:DB8:0:0:1:0:0:1", "2001:db8::1:0:0:1");
    check_canonical("1:0:0:2:0:0:0:3", "1:0:0:2::3");
    check_canonical("1:2:3:4:5:6:7::", "1:2:3:4:5:6:7:0");
    check_canonical("::2:3:4:5:6:7:8", "0:2:3:4:5:6:7:8");
    check_canonical("::ffff:102:304", "::ffff:1.2.3.4");
    check_canonical("::1.2.3.4", "::1.2.3.4");
    check_canonical("1:2:3:4:5:6:1.2.3.4", "1:2:3:4:5:6:102:304");

    static const char *const bad[] = {"", ":", ":::", "1:", ":1", "1::2::3", "12345::", "1:2:3:4:5:6:7", "::g", "::1 ",
        "1:2:3:4:5:6:7:8:9", "1:2:3:4::5:6:7:8", "1.2.3.4::", "::1.2.3", "::1.2.3.4:5", "::01.2.3.4", "::1%1", "1.2.3",
        "1.2.3.4.", "1.2.3.256", "01.2.3.4", "0x1.2.3.4", "1..2.3", "+1.2.3.4", "1.2.3.4 "};
    char out[16];
    for (size_t index = 0; index < sizeof bad / sizeof *bad; index++)
        CHECK(inet_pton(AF_INET6, bad[index], out) == 0 && inet_pton(AF_INET, bad[index], out) == 0);
    CHECK(inet_pton(AF_INET, "0.10.200.255", out) == 1 && !memcmp(out, "\0\x0a\xc8\xff", 4));
    CHECK_STR(inet_ntop(AF_INET, "\xff\xff\xff\xff", out, sizeof out), "255.255.255.255");
    CHECK_FAILS(inet_pton(AF_UNIX, "", out), EAFNOSUPPORT);
    CHECK_FAILS_WITH(inet_ntop(AF_UNIX, "", out, sizeof out), 0, EAFNOSUPPORT);
}

static void historical_forms(void)
{
    CHECK_EQ(ntohl(inet_addr("127.1")), 0x7f000001);
    CHECK_EQ(ntohl(inet_addr("0x7f.010.65535")), 0x7f08ffff);
    CHECK_EQ(ntohl(inet_addr("16909060 and more")), 0x01020304);
    struct in_addr address;
    CHECK(inet_aton("255.255.255.255", &address) && address.s_addr == INADDR_NONE && inet_aton("0", 0));
    static const char *const bad[] = {"", " 1", "1.", "08", "0x", "256.1", "1.2.65536", "4294967296", "1.2.3.4.5", "1x"};
    for (size_t index = 0; index < sizeof bad / sizeof *bad; index++)
        CHECK(!inet_aton(bad[index], &address) && inet_addr(bad[index]) == INADDR_NONE);

    CHECK(inet_network("10.1") == 0x0a01 && inet_network("10.256") == INADDR_NONE);
    CHECK_STR(inet_ntoa(inet_makeaddr(10, 0x010203)), "10.1.2.3");
    CHECK_STR(inet_ntoa(inet_makeaddr(0xac10, 0x0102)), "172.16.1.2");
    CHECK_STR(inet_ntoa(address = inet_makeaddr(0xc0a801, 0x107)), "192.168.1.7");
    CHECK(inet_netof(address) == 0xc0a801 && inet_lnaof(address) == 7);
    CHECK(inet_netof(inet_makeaddr(10, 300)) == 10 && inet_lnaof(inet_makeaddr(0xac10, 300)) == 300);
    CHECK((htons)(0x0102) == 0x0201 && (ntohs)(1) == 256 && (htonl)(0x01020304) == 0x04030201 && (ntohl)(1) == 1 << 24);
}

static void classes(void)
{
    struct in6_addr link = v6("febf::1"), site = v6("fec0::1"), mapped = v6("::ffff:0:1"), group = v6("ff12::1");
    CHECK(IN6_IS_ADDR_UNSPECIFIED(&in6addr_any) && !IN6_IS_ADDR_UNSPECIFIED(&in6addr_loopback));
    CHECK(IN6_IS_ADDR_LINKLOCAL(&link) && !IN6_IS_ADDR_LINKLOCAL(&site) && IN6_IS_ADDR_SITELOCAL(&site));
    CHECK(IN6_IS_ADDR_V4MAPPED(&mapped) && !IN6_IS_ADDR_LOOPBACK(&mapped) && !IN6_IS_ADDR_V4COMPAT(&in6addr_loopback));
    CHECK(IN6_IS_ADDR_MC_LINKLOCAL(&group) && !IN6_IS_ADDR_MC_GLOBAL(&group) && !IN6_ARE_ADDR_EQUAL(&link, &site));
    CHECK(IN_MULTICAST(0xe0000001) && IN_CLASSB(0xac100000) && !IN_CLASSA(0x80000000));
}

static void ethernet(void)
{
    struct ether_addr address;
    char text[256];
    CHECK_STR(ether_ntoa(ether_aton("00:1B:2c:3:40:ff")), "0:1b:2c:3:40:ff");
    CHECK_STR(ether_ntoa_r(ether_aton_r("ff:ff:ff:ff:ff:ff", &address), text), "ff:ff:ff:ff:ff:ff");
    CHECK(!ether_aton("1:2:3:4:5") && !ether_aton("1:2:3:4:5:g") && !ether_aton("111:2:3:4:5:6"));
    CHECK(ether_line("1:2:3:4:5:6\tprinter # hall", &address, text) == 0 && address.ether_addr_octet[5] == 6);
    CHECK_STR(text, "printer");
    CHECK(ether_line("# comment", &address, text) == -1 && ether_line("1:2:3:4:5:6", &address, text) == -1);
}

int main(void)
{
    strict_forms();
    historical_forms();
    classes();
    ethernet();
}
