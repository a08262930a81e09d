// test-namespaces: runs dnsmasq on loopback
#define _GNU_SOURCE
#include "lookups.h"
#include <resolv.h>
#include <stdio.h>
#include <sys/wait.h>

/* The server has no upstream, so it refuses every name outside its own domains. It ends with the PID namespace. */
static void start_dnsmasq(void)
{
    write_text("dnsmasq.conf", "no-resolv\nno-hosts\nbind-interfaces\nlisten-address=127.0.0.1,::1\nlocal=/test/\n"
                               "local=/2.0.192.in-addr.arpa/\nhost-record=web.corp.test,192.0.2.1,2001:db8::1\n"
                               "host-record=four.test,192.0.2.4\ncname=www.corp.test,web.corp.test\n"
                               "host-record=half.example,192.0.2.5\nmx-host=corp.test,web.corp.test,10\n");
    for (int last = 1; last <= 120; last++) {
        char line[64];
        snprintf(line, sizeof line, "host-record=big.test,198.51.100.%d\n", last);
        append_text("dnsmasq.conf", line);
    }
    write_text("/etc/passwd", "nobody:x:65534:65534::/:\n");
    if (fork() == 0) {
        execl("/usr/sbin/dnsmasq", "dnsmasq", "--no-daemon", "--conf-file=dnsmasq.conf", (char *)0);
        check_fail("dnsmasq didn't start");
    }
    while (!gethostbyname("four.test.")) {
        CHECK_EQ(waitpid(-1, 0, WNOHANG), 0);
        usleep(20000);
    }
}

static void mail_exchanger(void)
{
    unsigned char reply[PACKETSZ];
    char name[NS_MAXDNAME];
    ns_msg message;
    ns_rr record;
    CHECK_EQ(ns_initparse(reply, res_query("corp.test", ns_c_in, ns_t_mx, reply, sizeof reply), &message), 0);
    CHECK(ns_parserr(&message, ns_s_an, 0, &record) == 0 && ns_get16(ns_rr_rdata(record)) == 10);
    CHECK(dn_expand(ns_msg_base(message), ns_msg_end(message), ns_rr_rdata(record) + 2, name, sizeof name) > 0);
    CHECK_STR(name, "web.corp.test");
}

static void lookups(const char *configuration)
{
    write_text("/etc/resolv.conf", configuration);
    CHECK_STR(addresses_of("www", AF_UNSPEC, AI_CANONNAME), "web.corp.test 2001:db8::1 192.0.2.1 ");
    CHECK_ADDRESSES("FOUR.test", "192.0.2.4 ");
    CHECK_ADDRESSES("half.example", "192.0.2.5 ");
    CHECK_STR(addresses_of("four.test.", AF_INET6, 0), gai_strerror(EAI_NODATA));
    CHECK_ERROR("absent.test", EAI_NONAME);
    CHECK_ERROR("refused.example.", EAI_AGAIN);
    CHECK_STR(name_of("192.0.2.1", 0), "web.corp.test");
    CHECK_STR(name_of("2001:db8::1", 0), "web.corp.test");
    CHECK_STR(name_of("192.0.2.99", 0), "192.0.2.99");
    CHECK_STR(name_of("192.0.2.99", NI_NAMEREQD), gai_strerror(EAI_NONAME));
    CHECK_STR(gethostbyaddr("\xc0\0\2\4", 4, AF_INET)->h_name, "four.test");

    int count = 0;
    for (char **address = gethostbyname("big.test")->h_addr_list; *address; address++)
        count++;
    CHECK_EQ(count, 120);
    mail_exchanger();
}

int main(void)
{
    use_private_files();
    write_text("/etc/resolv.conf", "nameserver 127.0.0.1\n");
    start_dnsmasq();
    lookups("nameserver 127.0.0.1\nsearch other.test corp.test\n");
    lookups("nameserver 127.0.0.9\nnameserver ::1\nsearch corp.test\noptions edns0\n");
#ifdef __KEEL__
    lookups("nameserver ::1\r\nsearch refused.example corp.test\r\n");
#endif
}
