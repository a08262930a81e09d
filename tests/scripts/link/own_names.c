/* ISO C leaves these names to the program, so the headers don't declare them and the library doesn't call them. */
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int calls;

int write(void) { return ++calls; }
int read(void) { return ++calls; }
int getline(void) { return ++calls; }

int main(void)
{
    char line[16];
    if (!fgets(line, sizeof line, stdin))
        return EXIT_FAILURE;
    printf("%.*s", (int)strcspn(line, "\n"), line);
    fflush(stdout);
    printf(" %d", write());
    printf(" %d", read());
    printf(" %d\n", getline());
}
