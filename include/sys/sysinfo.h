#ifndef _SYS_SYSINFO_H
#define _SYS_SYSINFO_H 1

#include <features.h>

/* linux/netlink.h and others bring in the kernel's definition of the struct, so where that exists it is the one. */
#ifdef __has_include
#if __has_include("linux/sysinfo.h")
#include "linux/sysinfo.h"
#endif
#endif

#ifndef SI_LOAD_SHIFT
#define SI_LOAD_SHIFT 16

struct sysinfo {
    long uptime;
    unsigned long loads[3], totalram, freeram, sharedram, bufferram, totalswap, freeswap;
    unsigned short procs, pad;
    unsigned long totalhigh, freehigh;
    unsigned int mem_unit;
};
#endif

__BEGIN_DECLS

long get_avphys_pages(void) __THROW;
int get_nprocs(void) __THROW;
int get_nprocs_conf(void) __THROW;
long get_phys_pages(void) __THROW;
int sysinfo(struct sysinfo *) __THROW;

__END_DECLS

#endif
