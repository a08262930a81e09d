#ifndef _WCTYPE_H
#define _WCTYPE_H 1

#include <bits/types.h>
#include <bits/wide_classes.h>

#define WEOF (0xffffffffu)

typedef const __int32_t *wctrans_t;

__BEGIN_DECLS

wctrans_t wctrans(const char *) __THROW;
wint_t towctrans(wint_t, wctrans_t) __THROW;

#if __KEEL_POSIX >= 2008
typedef __locale_t locale_t;

int iswalnum_l(wint_t, locale_t) __THROW;
int iswalpha_l(wint_t, locale_t) __THROW;
int iswblank_l(wint_t, locale_t) __THROW;
int iswcntrl_l(wint_t, locale_t) __THROW;
int iswdigit_l(wint_t, locale_t) __THROW;
int iswgraph_l(wint_t, locale_t) __THROW;
int iswlower_l(wint_t, locale_t) __THROW;
int iswprint_l(wint_t, locale_t) __THROW;
int iswpunct_l(wint_t, locale_t) __THROW;
int iswspace_l(wint_t, locale_t) __THROW;
int iswupper_l(wint_t, locale_t) __THROW;
int iswxdigit_l(wint_t, locale_t) __THROW;
wctype_t wctype_l(const char *, locale_t) __THROW;
int iswctype_l(wint_t, wctype_t, locale_t) __THROW;
wint_t towlower_l(wint_t, locale_t) __THROW;
wint_t towupper_l(wint_t, locale_t) __THROW;
wctrans_t wctrans_l(const char *, locale_t) __THROW;
wint_t towctrans_l(wint_t, wctrans_t, locale_t) __THROW;
#endif

__END_DECLS

#endif
