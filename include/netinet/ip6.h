#ifndef _NETINET_IP6_H
#define _NETINET_IP6_H 1

#include <inttypes.h>
#include <netinet/in.h>

struct ip6_hdr {
    union {
        struct ip6_hdrctl {
            uint32_t ip6_un1_flow;
            uint16_t ip6_un1_plen;
            uint8_t ip6_un1_nxt, ip6_un1_hlim;
        } ip6_un1;
        uint8_t ip6_un2_vfc;
    } ip6_ctlun;
    struct in6_addr ip6_src, ip6_dst;
};
#define ip6_vfc ip6_ctlun.ip6_un2_vfc
#define ip6_flow ip6_ctlun.ip6_un1.ip6_un1_flow
#define ip6_plen ip6_ctlun.ip6_un1.ip6_un1_plen
#define ip6_nxt ip6_ctlun.ip6_un1.ip6_un1_nxt
#define ip6_hlim ip6_ctlun.ip6_un1.ip6_un1_hlim
#define ip6_hops ip6_ctlun.ip6_un1.ip6_un1_hlim

struct ip6_ext {
    uint8_t ip6e_nxt, ip6e_len;
};

struct ip6_hbh {
    uint8_t ip6h_nxt, ip6h_len;
};

struct ip6_dest {
    uint8_t ip6d_nxt, ip6d_len;
};

struct ip6_rthdr {
    uint8_t ip6r_nxt, ip6r_len, ip6r_type, ip6r_segleft;
};

struct ip6_rthdr0 {
    uint8_t ip6r0_nxt, ip6r0_len, ip6r0_type, ip6r0_segleft, ip6r0_reserved, ip6r0_slmap[3];
    __extension__ struct in6_addr ip6r0_addr[0];
};

struct ip6_frag {
    uint8_t ip6f_nxt, ip6f_reserved;
    uint16_t ip6f_offlg;
    uint32_t ip6f_ident;
};

struct ip6_opt {
    uint8_t ip6o_type, ip6o_len;
};

struct ip6_opt_jumbo {
    uint8_t ip6oj_type, ip6oj_len, ip6oj_jumbo_len[4];
};

struct ip6_opt_nsap {
    uint8_t ip6on_type, ip6on_len, ip6on_src_nsap_len, ip6on_dst_nsap_len;
};

struct ip6_opt_tunnel {
    uint8_t ip6ot_type, ip6ot_len, ip6ot_encap_limit;
};

struct ip6_opt_router {
    uint8_t ip6or_type, ip6or_len, ip6or_value[2];
};

/* In network byte order. */
#define IP6F_MORE_FRAG 0x0100
#define IP6F_RESERVED_MASK 0x0600
#define IP6F_OFF_MASK 0xf8ff
#define IP6_ALERT_MLD 0x0000
#define IP6_ALERT_RSVP 0x0100
#define IP6_ALERT_AN 0x0200

#define IP6OPT_TYPE(option) ((option) & 0xc0)
#define IP6OPT_TYPE_SKIP 0x0000
#define IP6OPT_TYPE_MUTABLE 0x0020
#define IP6OPT_TYPE_DISCARD 0x0040
#define IP6OPT_TYPE_FORCEICMP 0x0080
#define IP6OPT_TYPE_ICMP 0x00c0
#define IP6OPT_PAD1 0x0000
#define IP6OPT_PADN 0x0001
#define IP6OPT_TUNNEL_LIMIT 0x0004
#define IP6OPT_ROUTER_ALERT 0x0005
#define IP6OPT_JUMBO_LEN 0x0006
#define IP6OPT_JUMBO 0x00c2
#define IP6OPT_NSAP_ADDR 0x00c3

#endif
