/* timeout SECONDS COMMAND [ARGUMENT...]: runs a command, and ends it if it takes too long. */
#include <errno.h>
#include <limits.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

enum { TIMED_OUT = 124, FAILED = 125, CANNOT_RUN = 126, NOT_FOUND = 127, SIGNALLED = 128 };

static volatile sig_atomic_t expired;

static void note(int signal)
{
    if (signal == SIGALRM)
        expired = 1;
}

int main(int argc, char **argv)
{
    char *end = NULL;
    long seconds = argc < 3 ? 0 : strtol(argv[1], &end, 10);
    if (seconds <= 0 || seconds > INT_MAX || *end) {
        fputs("usage: timeout SECONDS COMMAND [ARGUMENT...]\n", stderr);
        return FAILED;
    }

    /* Both signals stay blocked outside sigsuspend, so neither can come between a check and the wait. */
    sigset_t events, original;
    sigemptyset(&events);
    sigaddset(&events, SIGALRM);
    sigaddset(&events, SIGCHLD);
    sigprocmask(SIG_BLOCK, &events, &original);
    struct sigaction action = {.sa_handler = note, .sa_mask = events, .sa_flags = SA_NOCLDSTOP};
    sigaction(SIGALRM, &action, NULL);
    sigaction(SIGCHLD, &action, NULL);

    pid_t child = fork();
    if (child < 0) {
        perror("fork");
        return FAILED;
    }
    if (child == 0) {
        sigprocmask(SIG_SETMASK, &original, NULL);
        execvp(argv[2], argv + 2);
        int status = errno == ENOENT ? NOT_FOUND : CANNOT_RUN;
        perror(argv[2]);
        _exit(status);
    }

    int status, timed_out = 0;
    sigdelset(&original, SIGALRM);
    sigdelset(&original, SIGCHLD);
    alarm((unsigned)seconds);
    while (waitpid(child, &status, WNOHANG) == 0) {
        if (expired) {
            /* The command gets one more second to end by itself. */
            kill(child, timed_out ? SIGKILL : SIGTERM);
            expired = 0;
            timed_out = 1;
            alarm(1);
        }
        sigsuspend(&original);
    }
    return timed_out ? TIMED_OUT : WIFEXITED(status) ? WEXITSTATUS(status) : SIGNALLED + WTERMSIG(status);
}
