#include "check.h"
#include <resolv.h>
#include <string.h>

static char text[NS_MAXDNAME];

static void compression(void)
{
    unsigned char message[100] = {0}, *known[4] = {message}, *end = message + sizeof message;
    CHECK_EQ(dn_comp("mail.Example.test", message + 12, 88, known, known + 4), 19);
    CHECK(dn_comp("www.example.test.", message + 31, 69, known, known + 4) == 6 && !memcmp(message + 31, "\3www\xc0\21", 6));
    CHECK(dn_comp("WWW.example.test", message + 37, 63, known, known + 4) == 2 && message[38] == 31);
    CHECK(dn_comp("other", message + 39, 61, known, known + 4) == 7 && known[2] == message + 31 && !known[3]);
    CHECK(dn_comp("test", message + 50, 50, 0, 0) == 6 && dn_comp(".", message + 60, 1, 0, 0) == 1);
    CHECK_FAILS(dn_comp("test", message + 70, 5, 0, 0), EMSGSIZE);
    CHECK_FAILS(dn_comp("a..b", message + 70, 30, 0, 0), EMSGSIZE);

    CHECK_EQ(dn_expand(message, end, message + 37, text, 17), 2);
    CHECK_STR(text, "www.Example.test");
    CHECK_FAILS(dn_expand(message, end, message + 37, text, 16), EMSGSIZE);
    CHECK_FAILS(dn_expand(message, message + 38, message + 37, text, 99), EMSGSIZE);
    CHECK(dn_expand(message, end, message + 60, text, 2) == 1 && !text[0]);
    CHECK(ns_name_uncompress(message, end, message + 60, text, 2) == 1 && !strcmp(text, "."));
    CHECK(dn_skipname(message + 31, end) == 6 && dn_skipname(message + 31, message + 36) == -1);
    const unsigned char *place = message + 12, *starts[3] = {message};
    CHECK(ns_name_skip(&place, end) == 0 && place == message + 31);

    unsigned char wire[NS_MAXCDNAME];
    CHECK(ns_name_unpack(message, end, message + 31, wire, sizeof wire) == 6 && !strcmp((char *)wire, "\3www\7Example\4test"));
    CHECK_EQ(ns_name_pack(wire, message + 12, 88, starts, starts + 3), 18);
    CHECK_EQ(ns_name_compress("test", message + 30, 70, starts, starts + 3), 2);

    static const unsigned char loop[] = "\1a\xc0\0", reserved[] = "\x41x";
    CHECK_FAILS(dn_expand(loop, loop + 4, loop, text, sizeof text), EMSGSIZE);
    CHECK_FAILS(dn_expand(reserved, reserved + 3, reserved, text, sizeof text), EMSGSIZE);
}

static void escapes(void)
{
    unsigned char wire[NS_MAXCDNAME];
    CHECK(ns_name_pton("a\\.b.\\000\\ ;", wire, sizeof wire) == 0 && !memcmp(wire, "\3a.b\3\0 ;", 9));
    CHECK_EQ(ns_name_ntop(wire, text, sizeof text), 16);
    CHECK_STR(text, "a\\.b.\\000\\032\\;");
    CHECK(ns_name_pton("a.", wire, 3) == 1 && ns_name_pton("a.", wire, 2) == -1);
    CHECK(res_hnok("a-1._b.test.") && !res_hnok("-a") && !res_hnok("a;b") && res_dnok("a;b") && !res_dnok("a b"));
}

static void records(void)
{
    static const unsigned char reply[] = "\x12\x34\x85\x83\0\1\0\2\0\0\0\1"
                                         "\1a\4test\0\0\1\0\1"
                                         "\xc0\x0c\0\1\0\1\0\1\0\2\0\4\xc0\0\2\1"
                                         "\xc0\x0e\0\x10\0\1\0\0\0\5\0\2\1x"
                                         "\0\0\x29\4\xd0\0\0\0\0\0\0";
    ns_msg message;
    ns_rr record;
    for (int size = 0; size <= (int)sizeof reply; size++)
        CHECK_EQ(ns_initparse(reply, size, &message), size == sizeof reply - 1 ? 0 : -1);
    CHECK(ns_initparse(reply, sizeof reply - 1, &message) == 0 && ns_msg_id(message) == 0x1234);
    CHECK(ns_msg_getflag(message, ns_f_aa) == 1 && ns_msg_getflag(message, ns_f_rcode) == ns_r_nxdomain);
    CHECK(ns_msg_count(message, ns_s_an) == 2 && ns_skiprr(reply + 24, ns_msg_end(message), ns_s_an, 2) == 30);

    CHECK(ns_parserr(&message, ns_s_an, 1, &record) == 0 && ns_rr_type(record) == ns_t_txt && !strcmp(record.name, "test"));
    CHECK(ns_parserr(&message, ns_s_an, 0, &record) == 0 && ns_rr_ttl(record) == 0x10002 && ns_rr_rdlen(record) == 4);
    CHECK_EQ(ns_get32(ns_rr_rdata(record)), 0xc0000201);
    CHECK(ns_parserr(&message, ns_s_an, -1, &record) == 0 && ns_rr_ttl(record) == 5);
    CHECK_FAILS(ns_parserr(&message, ns_s_an, -1, &record), ENODEV);
    CHECK_FAILS(ns_parserr(&message, ns_s_ns, 0, &record), ENODEV);
    CHECK(ns_parserr(&message, ns_s_qd, 0, &record) == 0 && !ns_rr_rdata(record) && !strcmp(record.name, "a.test"));
    CHECK(ns_parserr(&message, ns_s_ar, 0, &record) == 0 && !strcmp(ns_rr_name(record), "."));

    unsigned char bytes[6], *place = bytes;
    NS_PUT16(0x0102, place);
    ns_put32(0x03040506, place);
    ns_put16(ns_get16(bytes) + 1, bytes);
    CHECK(!memcmp(bytes, "\1\3\3\4\5\6", 6));
}

int main(void)
{
    compression();
    escapes();
    records();
}
