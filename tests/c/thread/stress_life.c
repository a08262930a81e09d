/* Threads start and end in every way at once, while they are signalled and the credentials are set. */
#include "support.h"

static sem_t ended;
static pthread_key_t key;

static void post(void *semaphore)
{
    OK(sem_post(semaphore));
}

static void do_nothing(UNUSED int signal)
{
}

static void *live_briefly(void *argument)
{
    CHECK(pthread_getspecific(key) == NULL);
    OK(pthread_setspecific(key, &ended));
    return argument;
}

static void *keep_creating(void *index)
{
    long turn = (long)index;
    FOR_MILLISECONDS(120) {
        pthread_t thread = start(live_briefly, (void *)++turn);
        OK(pthread_kill(thread, SIGUSR1));
        if (turn % 16 == 0)
            OK(setgid(getgid()));
        if (turn % 3 == 0)
            CHECK_EQ((long)join(thread), turn);
        else
            OK(pthread_detach(thread));
        await(&ended);
    }
    return NULL;
}

int main(void)
{
    OK(sem_init(&ended, 0, 0));
    OK(pthread_key_create(&key, post));
    OK(sigaction(SIGUSR1, &(struct sigaction){.sa_handler = do_nothing}, NULL));
    in_threads(3, keep_creating);
    return 0;
}
