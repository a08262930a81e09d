/* A program whose link asks for __keel_stream_encodings can open streams in all of iconv's encodings. It is a member
   of the archive by itself, because the linker never drops a constructor. */

void __keel_enable_recoding(void);

__attribute__((constructor(101))) void __keel_stream_encodings(void)
{
    __keel_enable_recoding();
}
