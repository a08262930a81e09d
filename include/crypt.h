#ifndef _CRYPT_H
#define _CRYPT_H 1

#include <features.h>

#define CRYPT_OUTPUT_SIZE 384
#define CRYPT_MAX_PASSPHRASE_SIZE 512

struct crypt_data {
    char output[CRYPT_OUTPUT_SIZE], setting[CRYPT_OUTPUT_SIZE];
    char input[CRYPT_MAX_PASSPHRASE_SIZE];
    char reserved[767];
    char initialized;
    char internal[30720];
};

__BEGIN_DECLS

char *crypt(const char *, const char *) __THROW;
char *crypt_r(const char *, const char *, struct crypt_data *__restrict) __THROW;
void setkey(const char *) __THROW;
void encrypt(char *, int) __THROW;

__END_DECLS

#endif
