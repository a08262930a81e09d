/* What the headers of _FORTIFY_SOURCE share. Each wraps functions so that they pass on the size of their buffer. */
#ifndef _BITS_FORTIFY_CHECKED_H
#define _BITS_FORTIFY_CHECKED_H 1

#include <bits/size_t.h>
#include <features.h>

#if __KEEL_FORTIFY >= 3 && (__GNUC__ >= 12 || defined __clang__)
#define __KEEL_OBJECT_SIZE __builtin_dynamic_object_size
#else
#define __KEEL_OBJECT_SIZE __builtin_object_size
#endif

/* The room to the end of the whole object, and from level 2 on, to the end of the member. */
#define __KEEL_ROOM(pointer) __KEEL_OBJECT_SIZE(pointer, 0)
#define __KEEL_MEMBER_ROOM(pointer) __KEEL_OBJECT_SIZE(pointer, __KEEL_FORTIFY > 1)
#define __KEEL_WIDE_ROOM(pointer) \
    (__KEEL_MEMBER_ROOM(pointer) == (size_t)-1 ? (size_t)-1 : __KEEL_MEMBER_ROOM(pointer) / sizeof(wchar_t))

#define __KEEL_MAY_THROW
#define __KEEL_OPEN(...) __VA_ARGS__

#define __KEEL_CHECKED_BY(type, name, parameters, throws, call)                        \
    __KEEL_INLINE __attribute__((__artificial__)) type name parameters __KEEL_IN_CXX(throws) \
    {                                                                                  \
        return call;                                                                   \
    }

/* For a function whose checking form takes the room as an extra last argument. */
#define __KEEL_CHECKED(type, name, parameters, throws, arguments, room)  \
    type __##name##_chk(__KEEL_OPEN parameters, size_t) throws;          \
    __KEEL_CHECKED_BY(type, name, parameters, throws, __##name##_chk(__KEEL_OPEN arguments, room))

#ifdef __cplusplus
#define __KEEL_IN_CXX(text) text
#else
#define __KEEL_IN_CXX(text)
#endif

#endif
