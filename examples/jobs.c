/* jobs [-j COUNT]: runs each line of standard input as a shell command, several at once, and says how each ended. */
#include <err.h>
#include <fcntl.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

enum { MOST_JOBS = 64 };

extern char **environ;

static struct job {
    pid_t process;
    char *command;
} jobs[MOST_JOBS];
static int running, failures;

static void start(char *command)
{
    /* A job mustn't read the commands that are still to come. */
    posix_spawn_file_actions_t actions;
    int error = posix_spawn_file_actions_init(&actions);
    if (!error)
        error = posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
    if (!error)
        error = posix_spawnp(&jobs[running].process, "sh", &actions, NULL, (char *[]){"sh", "-c", command, NULL}, environ);
    if (error)
        errx(2, "%s: %s", command, strerror(error));
    posix_spawn_file_actions_destroy(&actions);
    jobs[running++].command = command;
}

static void finish_one(void)
{
    int status;
    pid_t ended = wait(&status);
    if (ended < 0)
        err(2, "wait");
    for (struct job *job = jobs; job < jobs + running; job++) {
        if (job->process != ended)
            continue;
        if (WIFEXITED(status))
            printf("[exit %d] %s\n", WEXITSTATUS(status), job->command);
        else
            printf("[%s] %s\n", strsignal(WTERMSIG(status)), job->command);
        fflush(stdout);
        failures += status != 0;
        free(job->command);
        *job = jobs[--running];
    }
}

int main(int argc, char **argv)
{
    int limit = 2;
    for (int option; (option = getopt(argc, argv, "j:")) != -1;)
        if (option != 'j' || (limit = atoi(optarg)) < 1 || limit > MOST_JOBS)
            errx(2, "usage: jobs [-j COUNT], with a count from 1 to %d", MOST_JOBS);

    char *line = NULL;
    for (size_t size = 0; getline(&line, &size, stdin) > 0; line = NULL, size = 0) {
        line[strcspn(line, "\n")] = 0;
        while (running == limit)
            finish_one();
        start(line);
    }
    free(line);
    while (running > 0)
        finish_one();
    return failures > 0;
}
