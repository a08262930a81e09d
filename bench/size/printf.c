#include <stdio.h>

int main(int count, char **arguments) { return printf("%s %d %g\n", arguments[0], count, count / 3.0) < 0; }
