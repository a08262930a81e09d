/* Matching with tables made from the ctype functions, interpreted and then compiled to machine code. */
#define PCRE2_CODE_UNIT_WIDTH 8
#include "check.h"
#include <pcre2.h>

static void check_match(const pcre2_code *pattern)
{
    pcre2_match_data *match = pcre2_match_data_create_from_pattern(pattern, NULL);
    CHECK_EQ(pcre2_match(pattern, (PCRE2_SPTR) "to: Ann@KEEL!", PCRE2_ZERO_TERMINATED, 0, 0, match, NULL), 2);
    const PCRE2_SIZE *offsets = pcre2_get_ovector_pointer(match);
    CHECK(offsets[0] == 4 && offsets[1] == 12 && offsets[2] == 4 && offsets[3] == 7);
    pcre2_match_data_free(match);
}

int main(void)
{
    int error;
    PCRE2_SIZE offset;
    pcre2_compile_context *context = pcre2_compile_context_create(NULL);
    pcre2_set_character_tables(context, pcre2_maketables(NULL));
    pcre2_code *pattern =
        pcre2_compile((PCRE2_SPTR) "(\\w+)@keel", PCRE2_ZERO_TERMINATED, PCRE2_CASELESS, &error, &offset, context);
    CHECK(pattern);
    check_match(pattern);
    CHECK_EQ(pcre2_jit_compile(pattern, PCRE2_JIT_COMPLETE), 0);
    check_match(pattern);
    pcre2_code_free(pattern);
}
