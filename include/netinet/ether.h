#ifndef _NETINET_ETHER_H
#define _NETINET_ETHER_H 1

#include <netinet/if_ether.h>

__BEGIN_DECLS

struct ether_addr *ether_aton(const char *) __THROW;
struct ether_addr *ether_aton_r(const char *, struct ether_addr *) __THROW;
char *ether_ntoa(const struct ether_addr *) __THROW;
char *ether_ntoa_r(const struct ether_addr *, char *) __THROW;
int ether_line(const char *, struct ether_addr *, char *) __THROW;
int ether_hostton(const char *, struct ether_addr *) __THROW;
int ether_ntohost(char *, const struct ether_addr *) __THROW;

__END_DECLS

#endif
