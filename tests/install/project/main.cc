#include <cstdio>

extern "C" long count();

int main()
{
    try {
        throw count();
    } catch (long thrown) {
        std::printf("caught %ld\n", thrown);
    }
}
