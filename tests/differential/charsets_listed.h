/* Where keel's iconv differs from glibc's on purpose. docs/character-sets.md gives the reasons. */

static unsigned code_at(const struct bytes *bytes, int index)
{
    unsigned code = 0;
    if (bytes->length >= 4 * index + 4)
        memcpy(&code, bytes->data + 4 * index, 4);
    return code;
}

static int is_any(const char *parts)
{
    char copy[LONGEST];
    for (char *part = strtok(strcpy(copy, parts), " "); part; part = strtok(0, " "))
        if (is(part))
            return 1;
    return 0;
}

static int is_composing(void)
{
    return is_any("1255 MS-HEBR 1258 TCVN");
}

static int is_left_out(void)
{
    return is_any("1008 1046/ CP770 CP773 HP-GREEK HPGREEK OSF10010004 TURKISH8 OSF10010006 ISIRI 8859-9E 88599E "
                  "IR-197 IR-209 TSCII SAMI-2 SAMI2 WS2") && !is("OSF1002") && !is("OSF100100A");
}

static int has_code(const struct bytes *text, unsigned first, unsigned last)
{
    for (int index = 0; index < text->length / 4; index++)
        if (code_at(text, index) >= first && code_at(text, index) <= last)
            return 1;
    return 0;
}

static int starts_with(const struct bytes *text, const struct bytes *start)
{
    return start->length <= text->length && !memcmp(text->data, start->data, start->length);
}

static int reads_back(const struct bytes *text, const struct outcome *written)
{
    struct outcome read;
    convert(READ, &written->output, LONGEST, &read);
    return !read.error && read.output.length == text->length - written->left && starts_with(text, &read.output);
}

/* Without `keel`, says whether a character is best kept out of texts. */
static int is_listed(enum kind kind, const struct bytes *input, const struct outcome *glibc, const struct outcome *keel)
{
    int is_writing = kind == ENCODE || kind == TEXT;
    const struct bytes *text = is_writing ? input : &glibc->output;

    /* The owners' mappings. */
    if (is_any("MACINTOSH MAC/"))
        return has_code(text, 0x394, 0x394) || has_code(text, 0x2206, 0x2206) || has_code(text, 0xe01e, 0xf8ff);
    if (is("GB18030") && (has_code(text, 0xe78d, 0xe864) || has_code(text, 0x20087, 0x241fe)))
        return 1;
    if (is("GB18030") && keel && !is_writing && has_code(&keel->output, 0xe78d, 0xe864))
        return 1;
    /* These would pass for shifts. */
    if (!keel)
        return is("2022-CN") && (has_code(text, 0xe, 0xf) || has_code(text, 0x1b, 0x1b));

    /* The built-in spellings serve both locales, and are more than either has. */
    if (kind == SPELL)
        return *locale == 'C' && (glibc->output.data[0] == '?' || keel->output.data[0] == '?' ||
                                  wcschr(L"\u0374\u0390\u03bc\u03d0\u03d2\u03d3\u03d4\u04ab\u215f", code_at(input, 0)));
    /* In a line that mixes sets, glibc leaves out shifts that it must write, and misses choices that it must read. */
    if (is("2022-CN") && kind == TEXT)
        return keel->error == glibc->error && keel->left == glibc->left && reads_back(input, keel);
    const unsigned char *shift = memchr(input->data, '\16', input->length);
    if (is("2022-CN") && !is_writing && shift && memmem(shift, input->data + input->length - shift, "\33$)", 3))
        return 1;
    /* Both refuse the input after the same output, but see the fault at another byte of the sequence. */
    if (!is_writing && glibc->error && keel->error && glibc->output.length == keel->output.length)
        return starts_with(&glibc->output, &keel->output) && abs(glibc->left - keel->left) <= (is("UTF-7") ? 6 : 3);
    /* keel goes on where glibc stops. */
    if (glibc->error && is_any("KOI8/ KOI-8/ TCVN 2022") && keel->left < glibc->left)
        return kind != TEXT ? starts_with(&keel->output, &glibc->output) : reads_back(input, keel);
    /* glibc turns invalid input into U+001A, or into a lone surrogate. */
    if (!is_writing && keel->error == EILSEQ && is_any("1390 1399 UTF-7")) {
        unsigned next = code_at(&glibc->output, keel->output.length / 4);
        return starts_with(&glibc->output, &keel->output) && (next == 0x1a || next >> 11 == 0x1b);
    }
    if (is("2022-KR") && kind == TEXT)
        return input->length == 0;
    return 0;
}
