/* The functions that load locales, in one archive member with the pointers of locale_data/gate.rs. */
#include "shim.h"

struct __locale_struct;
char *__keel_setlocale(int, const char *);
struct __locale_struct *__keel_newlocale(int, const char *, struct __locale_struct *);

EXPORT char *setlocale(int category, const char *name)
{
    return __keel_setlocale(category, name);
}

EXPORT struct __locale_struct *newlocale(int mask, const char *name, struct __locale_struct *base)
{
    return __keel_newlocale(mask, name, base);
}
EXPORT_ALIAS(newlocale, __newlocale);

#define GATE(name)                         \
    extern const char __keel_gated_##name; \
    const void *const __keel_gate_##name = &__keel_gated_##name

GATE(amount_writer);
GATE(answer_judge);
GATE(caseless_search);
GATE(contraction_parser);
GATE(conventions_filler);
GATE(date_reader);
GATE(item_reader);
GATE(message_locales);
GATE(narrow_collator);
GATE(narrow_date_writer);
GATE(narrow_float_printer);
GATE(narrow_integer_printer);
GATE(narrow_key_writer);
GATE(number_readers);
GATE(regex_brackets);
GATE(shell_brackets);
GATE(spelling_writer);
GATE(stream_push_back);
GATE(template_locale);
GATE(wide_collator);
GATE(wide_date_writer);
GATE(wide_float_printer);
GATE(wide_integer_printer);
GATE(wide_key_writer);
