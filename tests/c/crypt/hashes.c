#define _GNU_SOURCE
#include "check.h"
#include <crypt.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* The expected values are libxcrypt's, as the run against the host's library shows. */
static const struct {
    const char *password, *hash;
} known[] = {
    {"", "..X8NBuQ4l6uQ"},
    {"password and more", "aZO.bsx1kSpeE"},
    {"a long passphrase", "_J9..saltZ./AcgrweWE"},
    {"", "_/...zzzzgMxXPhEnse."},
    {"password", "$1$saltsalt$qjXMvbEw8oaL.CzflDtaK/"},
    {"", "$1$$qRPK7m23GJusamGpoGLby/"},
    {"Hello world!", "$5$saltstring$5B8vYYiY.CVt1RlTTf8KbXBH3hsxY/GNooZaBBGWEc5"},
    {"Hello world!", "$5$rounds=1001$0123456789abcdef$Qh4B1ShtiFRlD0ywHk0g1AHCf36PoNan87r/PPAd6x3"},
    {"Hello world!", "$6$saltstring$svn8UoSVapNtMuq1ukKS4tPQd8iKwSMHWjl/O817G3uBnIFNjnQJuesI68u4OTLiBFdcbYEdFCoEOfaS35inz1"},
    {"U*U", "$2b$04$abcdefghijklmnopqrstuuCFaEytnzrfaPZJKbS76hh9vqd9r8v2S"},
    {"\243", "$2y$04$abcdefghijklmnopqrstuurz1efvzeJjL4mQ813hrZNg3p1.ivOii"},
    {"\243", "$2x$04$abcdefghijklmnopqrstuuMOaOTHB4gEm.rriBjXNwBNh.Oc4mKGG"},
    {"\377\377\243", "$2a$04$abcdefghijklmnopqrstuuZQhQBRpiYJCaQFgyHlB.t/F01cqLCIu"},
};

/* Covers passwords with every kind of byte, at the lengths where a method's blocks end. */
static unsigned checksum_over_lengths(const char *setting)
{
    static const int lengths[] = {1, 7, 8, 9, 15, 16, 17, 31, 32, 33, 55, 56, 63, 64, 65, 71, 72, 73, 111, 112, 128, 129};
    unsigned sum = 0;
    for (size_t index = 0; index < sizeof lengths / sizeof *lengths; index++) {
        char password[130] = "";
        for (int place = 0; place < lengths[index]; place++)
            password[place] = (place * 37 + lengths[index]) % 255 + 1;
        for (const char *hash = crypt(password, setting); *hash; hash++)
            sum = sum * 31 + *hash;
    }
    return sum;
}

static void lengths(void)
{
    CHECK_EQ(checksum_over_lengths("ab"), 0xb6b27c74);
    CHECK_EQ(checksum_over_lengths("_/...salt"), 0xe946547a);
    CHECK_EQ(checksum_over_lengths("$1$salt"), 0xa866120c);
    CHECK_EQ(checksum_over_lengths("$5$rounds=1000$salt"), 0x6bcf2cfd);
    CHECK_EQ(checksum_over_lengths("$6$rounds=1000$salt"), 0x254b9b71);
    CHECK_EQ(checksum_over_lengths("$2a$04$abcdefghijklmnopqrstuu"), 0x78d77a35);
}

static void bad_settings(void)
{
    static const char *const bad[] = {"", "a", "!!", "*", "a:", "_short", "$9$salt", "$1$a:b", "$5$rounds=$salt",
        "$6$rounds=1000000000$salt", "$6$rounds=1000x", "$2b$03$abcdefghijklmnopqrstuu", "$2b$32$abcdefghijklmnopqrstuu",
        "$2b$04$short", "$2c$04$abcdefghijklmnopqrstuu", "*1"};
    for (size_t index = 0; index < sizeof bad / sizeof *bad; index++) {
        errno = 0;
        CHECK_STR(crypt("password", bad[index]), "*0");
        CHECK_EQ(errno, EINVAL);
    }
    CHECK_STR(crypt("password", "*0"), "*1");
    char huge[513] = "";
    CHECK(!strcmp(crypt(memset(huge, 'x', 512), "$6$salt"), "*0") && errno == ERANGE);
    CHECK(!strncmp(crypt("x", "$1$123456789"), "$1$12345678$", 12));
}

#ifdef __KEEL__
static void spread(unsigned long number, char *bits)
{
    for (int index = 0; index < 64; index++)
        bits[index] = number >> (63 - index) & 1;
}

static void absent_from_libxcrypt(void)
{
    CHECK(!strncmp(crypt("x", "$5$rounds=10$salt"), "$5$rounds=1000$salt$", 20));

    char key[64], block[64], expected[64];
    spread(0x133457799bbcdff1, key);
    spread(0x0123456789abcdef, block);
    spread(0x85e813540f0ab405, expected);
    setkey(key);
    encrypt(block, 0);
    CHECK(!memcmp(block, expected, 64));
    encrypt(block, 1);
    spread(0x0123456789abcdef, expected);
    CHECK(!memcmp(block, expected, 64));
}
#endif

int main(void)
{
    static struct crypt_data data;
    for (size_t index = 0; index < sizeof known / sizeof *known; index++)
        CHECK_STR(crypt_r(known[index].password, known[index].hash, &data), known[index].hash);
    lengths();
    bad_settings();
#ifdef __KEEL__
    absent_from_libxcrypt();
#endif
}
