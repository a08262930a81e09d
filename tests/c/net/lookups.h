/* Lookups whose results are text, and setting up a test's own network. */
#ifndef LOOKUPS_H
#define LOOKUPS_H

#include "private_files.h"
#include <arpa/inet.h>
#include <netdb.h>
#include <stdlib.h>

/* Runs `ip`, one command on each line. */
static inline void configure_network(const char *commands)
{
    write_text("ip-commands", commands);
    CHECK_EQ(system("PATH=$PATH:/usr/sbin ip -batch ip-commands"), 0);
}

/* The addresses of `name`, each followed by a space, or the error's text. */
static inline const char *addresses_of(const char *name, int family, int flags)
{
    static char text[8192];
    struct addrinfo hints = {.ai_flags = flags, .ai_family = family, .ai_socktype = SOCK_STREAM}, *list;
    int error = getaddrinfo(name, "80", &hints, &list);
    if (error)
        return gai_strerror(error);
    text[0] = 0;
    if (flags & AI_CANONNAME)
        strcat(strcat(text, list->ai_canonname), " ");
    for (struct addrinfo *entry = list; entry; entry = entry->ai_next) {
        CHECK_EQ(getnameinfo(entry->ai_addr, entry->ai_addrlen, text + strlen(text), 64, 0, 0, NI_NUMERICHOST), 0);
        strcat(text, " ");
    }
    freeaddrinfo(list);
    return text;
}

/* The name of the host at `address`, or the error's text. */
static inline const char *name_of(const char *address, int flags)
{
    static char text[NI_MAXHOST];
    struct addrinfo hints = {.ai_flags = AI_NUMERICHOST}, *list;
    CHECK_EQ(getaddrinfo(address, 0, &hints, &list), 0);
    int error = getnameinfo(list->ai_addr, list->ai_addrlen, text, sizeof text, 0, 0, flags);
    freeaddrinfo(list);
    return error ? gai_strerror(error) : text;
}

#define CHECK_ADDRESSES(name, expected) CHECK_STR(addresses_of(name, AF_UNSPEC, 0), expected)
#define CHECK_ERROR(name, error) CHECK_ADDRESSES(name, gai_strerror(error))

#endif
