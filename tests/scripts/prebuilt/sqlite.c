/* Threads fill one database in WAL mode, which takes locks and shared mappings. */
#include "check.h"
#include <pthread.h>
#include <sqlite3.h>

static sqlite3 *open_database(void)
{
    sqlite3 *database;
    CHECK_EQ(sqlite3_open("test.db", &database), SQLITE_OK);
    sqlite3_busy_timeout(database, 60000);
    return database;
}

static void expect(sqlite3 *database, const char *query, const char *answer)
{
    sqlite3_stmt *statement;
    CHECK_EQ(sqlite3_prepare_v2(database, query, -1, &statement, NULL), SQLITE_OK);
    CHECK_EQ(sqlite3_step(statement), answer ? SQLITE_ROW : SQLITE_DONE);
    if (answer)
        CHECK_STR((const char *)sqlite3_column_text(statement, 0), answer);
    CHECK_EQ(sqlite3_finalize(statement), SQLITE_OK);
}

static void *fill(void *unused)
{
    sqlite3 *database = open_database();
    expect(database, "with n(i) as (values(1) union select i + 1 from n where i < 1000) insert into t select i from n", 0);
    CHECK_EQ(sqlite3_close(database), SQLITE_OK);
    return unused;
}

int main(void)
{
    pthread_t threads[3];
    sqlite3 *database = open_database();
    expect(database, "pragma journal_mode = wal", "wal");
    expect(database, "create table t(i)", 0);
    for (int index = 0; index < 3; index++)
        CHECK_EQ(pthread_create(&threads[index], NULL, fill, NULL), 0);
    for (int index = 0; index < 3; index++)
        CHECK_EQ(pthread_join(threads[index], NULL), 0);
    expect(database, "select sum(i) from t", "1501500");
    expect(database, "select round(exp(1), 5) || ' ' || datetime(86400, 'unixepoch')", "2.71828 1970-01-02 00:00:00");
    expect(database, "pragma integrity_check", "ok");
    CHECK_EQ(sqlite3_close(database), SQLITE_OK);
}
