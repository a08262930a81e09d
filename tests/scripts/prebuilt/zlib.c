/* Round trips through memory and through a gzip file. */
#include "check.h"
#include <string.h>
#include <zlib.h>

static unsigned char plain[100000], packed[sizeof plain], unpacked[sizeof plain];

int main(void)
{
    for (size_t index = 0; index < sizeof plain; index++)
        plain[index] = (unsigned char)(index * index % 251);
    uLongf packed_size = sizeof packed, unpacked_size = sizeof unpacked;
    CHECK_EQ(compress2(packed, &packed_size, plain, sizeof plain, 9), Z_OK);
    CHECK(packed_size < sizeof plain / 10);
    CHECK_EQ(uncompress(unpacked, &unpacked_size, packed, packed_size), Z_OK);
    CHECK(unpacked_size == sizeof plain && !memcmp(plain, unpacked, sizeof plain));

    char line[32];
    gzFile file = gzopen("lines.gz", "wb");
    CHECK_EQ(gzprintf(file, "%s %.2f\n", "pi", 3.14159), 8);
    CHECK_EQ(gzclose(file), Z_OK);
    file = gzopen("lines.gz", "rb");
    CHECK_STR(gzgets(file, line, sizeof line), "pi 3.14\n");
    CHECK_EQ(gzclose(file), Z_OK);
}
