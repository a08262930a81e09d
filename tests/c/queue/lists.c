// test-flags: -O2
#include "check.h"
#include <stddef.h>
#include <sys/queue.h>

struct item {
    char name;
    SLIST_ENTRY(item) slist;
    LIST_ENTRY(item) list;
    STAILQ_ENTRY(item) stailq;
    SIMPLEQ_ENTRY(item) simpleq;
    TAILQ_ENTRY(item) tailq;
    CIRCLEQ_ENTRY(item) circleq;
};

static struct item a = {.name = 'a'}, b = {.name = 'b'}, c = {.name = 'c'}, d = {.name = 'd'}, *item;

#define HOLDS(expected, loop)           \
    do {                                \
        char names[8] = "", *end = names; \
        loop *end++ = item->name;       \
        CHECK_STR(names, expected);     \
    } while (0)

static void lists(void)
{
    SLIST_HEAD(, item) single = SLIST_HEAD_INITIALIZER(single);
    SLIST_INSERT_HEAD(&single, &c, slist);
    SLIST_INSERT_HEAD(&single, &a, slist);
    SLIST_INSERT_AFTER(&a, &b, slist);
    HOLDS("abc", SLIST_FOREACH(item, &single, slist));
    SLIST_REMOVE(&single, &c, item, slist);
    SLIST_REMOVE_HEAD(&single, slist);
    HOLDS("b", SLIST_FOREACH(item, &single, slist));

    LIST_HEAD(, item) both;
    LIST_INIT(&both);
    LIST_INSERT_HEAD(&both, &b, list);
    LIST_INSERT_BEFORE(&b, &a, list);
    LIST_INSERT_AFTER(&b, &d, list);
    LIST_INSERT_BEFORE(&d, &c, list);
    HOLDS("abcd", LIST_FOREACH(item, &both, list));
    LIST_REMOVE(&b, list);
    LIST_REMOVE(&c, list);
    LIST_REMOVE(&a, list);
    HOLDS("d", LIST_FOREACH(item, &both, list));
}

#define TEST_SINGLE_QUEUE(KIND, link)                              \
    do {                                                           \
        KIND##_HEAD(, item) queue = KIND##_HEAD_INITIALIZER(queue); \
        KIND##_INSERT_HEAD(&queue, &a, link);                      \
        KIND##_INSERT_AFTER(&queue, &a, &b, link);                 \
        KIND##_INSERT_TAIL(&queue, &d, link);                      \
        KIND##_REMOVE(&queue, &d, item, link);                     \
        KIND##_INSERT_TAIL(&queue, &c, link);                      \
        HOLDS("abc", KIND##_FOREACH(item, &queue, link));          \
        while (!KIND##_EMPTY(&queue))                              \
            KIND##_REMOVE_HEAD(&queue, link);                      \
        KIND##_INSERT_TAIL(&queue, &d, link);                      \
        HOLDS("d", KIND##_FOREACH(item, &queue, link));            \
    } while (0)

static void tail_queue(void)
{
    TAILQ_HEAD(head, item) queue = TAILQ_HEAD_INITIALIZER(queue), other = TAILQ_HEAD_INITIALIZER(other);
    CHECK(!TAILQ_LAST(&queue, head));
    TAILQ_INSERT_HEAD(&queue, &b, tailq);
    TAILQ_INSERT_BEFORE(&b, &a, tailq);
    TAILQ_INSERT_TAIL(&other, &c, tailq);
    TAILQ_INSERT_AFTER(&other, &c, &d, tailq);
    TAILQ_CONCAT(&queue, &other, tailq);
    CHECK(TAILQ_EMPTY(&other));
    HOLDS("abcd", TAILQ_FOREACH(item, &queue, tailq));
    HOLDS("dcba", TAILQ_FOREACH_REVERSE(item, &queue, head, tailq));
    TAILQ_REMOVE(&queue, &d, tailq);
    TAILQ_REMOVE(&queue, &a, tailq);
    HOLDS("cb", TAILQ_FOREACH_REVERSE(item, &queue, head, tailq));
}

static void circular_queue(void)
{
    CIRCLEQ_HEAD(, item) ring = CIRCLEQ_HEAD_INITIALIZER(ring);
    CHECK(CIRCLEQ_EMPTY(&ring));
    CIRCLEQ_INSERT_TAIL(&ring, &c, circleq);
    CIRCLEQ_INSERT_HEAD(&ring, &a, circleq);
    CIRCLEQ_INSERT_BEFORE(&ring, &c, &b, circleq);
    CIRCLEQ_INSERT_AFTER(&ring, &c, &d, circleq);
    HOLDS("abcd", CIRCLEQ_FOREACH(item, &ring, circleq));
    CIRCLEQ_REMOVE(&ring, &a, circleq);
    HOLDS("dcb", CIRCLEQ_FOREACH_REVERSE(item, &ring, circleq));
    CHECK(CIRCLEQ_LOOP_NEXT(&ring, (&d), circleq) == &b && CIRCLEQ_LOOP_PREV(&ring, (&b), circleq) == &d);
}

int main(void)
{
    lists();
    TEST_SINGLE_QUEUE(STAILQ, stailq);
    TEST_SINGLE_QUEUE(SIMPLEQ, simpleq);
    tail_queue();
    circular_queue();
}
