#ifndef _SYS_UN_H
#define _SYS_UN_H 1

#include <bits/sa_family.h>
#include <features.h>

struct sockaddr_un {
    sa_family_t sun_family;
    char sun_path[108];
};

#if __KEEL_BSD
#include <string.h>

#define SUN_LEN(address) (sizeof(sa_family_t) + strlen((address)->sun_path))
#endif

#endif
