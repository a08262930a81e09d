/* popen and pclose. */
#include "files.h"

#include <wchar.h>

static void without_standard_descriptors(void)
{
    close(0);
    close(1);
    FILE *reader = popen("echo r", "r"), *writer = popen("cat >file", "w");
    CHECK(getc(reader) == 'r' && fputs("w", writer) >= 0 && pclose(writer) == 0 && pclose(reader) == 0);
    CHECK_STR(contents("file"), "w");
}

int main(void)
{
    char line[16];
    FILE *file = popen("echo $((1 + 2)); exit 5", "r");
    CHECK(fwide(file, 0) < 0);
    CHECK_STR(fgets(line, sizeof line, file), "3\n");
    CHECK(getc(file) == EOF && fcntl(fileno(file), F_GETFD) == 0 && pclose(file) == 5 << 8);

    /* If the second command inherited the first pipe, closing the first would never end. */
    FILE *first = popen("cat >first", "w"), *second = popen("cat >second", "we");
    CHECK(fcntl(fileno(second), F_GETFD) == FD_CLOEXEC && fputs("1", first) >= 0 && fputs("2", second) >= 0);
    CHECK(pclose(first) == 0 && pclose(second) == 0);
    CHECK_STR(contents("first"), "1");
    CHECK_STR(contents("second"), "2");

    CHECK_EQ(pclose(popen("./missing 2>/dev/null", "r")), 127 << 8);
    CHECK_EQ(pclose(popen("kill -TERM $$", "r")), SIGTERM);
    CHECK_FAILS_WITH(popen("true", "rw"), NULL, EINVAL);
    CHECK_FAILS_WITH(popen("true", ""), NULL, EINVAL);
    file = popen("true", "r");
    CHECK(wait(NULL) > 0);
    CHECK_FAILS(pclose(file), ECHILD);
#ifdef __KEEL__
    CHECK_PRINTS(without_standard_descriptors, 0, "");
#else
    (void)without_standard_descriptors;
#endif
}
