// <thread> and its kin, and what docs/threads.md says of cancellation.
#include <condition_variable>
#include <cxxabi.h>
#include <future>
#include <mutex>
#include <shared_mutex>
#include <sys/wait.h>
#include <thread>
#include <unistd.h>
#include "check.h"

namespace {

using namespace std::chrono_literals;

std::string events;

struct Noted {
    const char *event;
    ~Noted() { events += event; }
};

void sharing()
{
    std::shared_timed_mutex mutex;
    auto shared = std::make_shared<int>(0);
    auto count = [&mutex, shared] {
        for (int round = 0; round < 2000; round++) {
            auto copy = shared;
            std::lock_guard guard(mutex);
            ++*copy;
        }
    };
    {
        std::jthread first(count), second(count);
    }
    CHECK(*shared == 4000 && shared.use_count() == 2);

    std::timed_mutex held;
    std::lock_guard guard(held);
    CHECK(!std::async(std::launch::async, [&held] { return held.try_lock_for(1ms); }).get());
    std::mutex plain;
    std::unique_lock lock(plain);
    CHECK(!std::condition_variable().wait_for(lock, 1ms, [] { return false; }));
    CHECK(std::thread::hardware_concurrency() > 0);
}

void exception_between_threads()
{
    try {
        std::async(std::launch::async, [] { throw 7; }).get();
        check_fail("nothing was thrown");
    } catch (int thrown) {
        CHECK_EQ(thrown, 7);
    }
}

void thread_local_destructors()
{
    events.clear();
    std::thread([] { thread_local Noted first{"first"}, second{"second "}; }).join();
    CHECK_STR(events.c_str(), "second first");
}

void once_that_throws()
{
    std::once_flag flag;
    int runs = 0, caught = 0;
    auto attempt = [&] {
        try {
            std::call_once(flag, [&runs] {
                if (++runs < 3)
                    throw runs;
            });
        } catch (int) {
            caught++;
        }
    };
    attempt();
    std::thread(attempt).join();
    attempt();
    attempt();
    CHECK(runs == 3 && caught == 2);
}

void note(void *event)
{
    events += static_cast<const char *>(event);
}

void be_cancelled()
{
    pthread_cancel(pthread_self());
    pause();
}

void check_order_of_ending(void (*end)())
{
    events.clear();
    std::thread([end] {
        pthread_key_t key;
        CHECK(pthread_key_create(&key, note) == 0 && pthread_setspecific(key, "key") == 0);
        thread_local Noted local{"thread_local "};
        Noted outer{"outer "};
        pthread_cleanup_push(note, const_cast<char *>("handler "));
        try {
            Noted inner{"inner "};
            end();
        } catch (abi::__forced_unwind &) {
            events += "catch ";
            throw;
        }
        pthread_cleanup_pop(0);
    }).join();
    CHECK_STR(events.c_str(), "inner catch handler outer thread_local key");
}

void cancellation_through_noexcept_terminates()
{
    int status;
    if (fork() == 0) {
        std::set_terminate([] { _exit(9); });
        std::thread([]() noexcept { be_cancelled(); }).join();
        _exit(0);
    }
    CHECK(wait(&status) > 0 && WIFEXITED(status) && WEXITSTATUS(status) == 9);
}

} // namespace

void check_threads()
{
    cancellation_through_noexcept_terminates();
    sharing();
    exception_between_threads();
    thread_local_destructors();
    once_that_throws();
    check_order_of_ending(be_cancelled);
    check_order_of_ending([] { pthread_exit(nullptr); });
    check_order_of_ending([] { std::qsort(std::string("ab").data(), 2, 1, [](auto, auto) { return be_cancelled(), 0; }); });
}
