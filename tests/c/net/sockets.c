// test-namespaces: binds fixed ports on loopback
#define _GNU_SOURCE
#include "check.h"
#include <netinet/in.h>
#include <netinet/tcp.h>
#include <fcntl.h>
#include <poll.h>
#include <string.h>
#include <sys/un.h>
#include <unistd.h>

/* The addresses are passed without casts, as GNU programs do. */
static void stream(void)
{
    struct sockaddr_in address = {.sin_family = AF_INET, .sin_port = htons(7000), .sin_addr = {htonl(INADDR_LOOPBACK)}};
    struct sockaddr_in own, peer;
    socklen_t length = sizeof own;
    int server = socket(AF_INET, SOCK_STREAM, 0), client = socket(AF_INET, SOCK_STREAM, 0), value = 1;
    CHECK_FAILS(connect(socket(AF_INET, SOCK_STREAM, 0), &address, length), ECONNREFUSED);
    CHECK(bind(server, &address, length) == 0 && listen(server, 2) == 0);
    CHECK_FAILS(bind(client, &address, length), EADDRINUSE);
    CHECK_EQ(connect(client, &address, length), 0);
    int served = accept(server, &peer, &length);
    CHECK(served >= 0 && getsockname(client, &own, &length) == 0 && own.sin_port == peer.sin_port);
    CHECK(getpeername(client, &peer, &length) == 0 && ntohs(peer.sin_port) == 7000);

    CHECK_EQ(setsockopt(client, IPPROTO_TCP, TCP_NODELAY, &value, sizeof value), 0);
    value = 0;
    CHECK(getsockopt(client, IPPROTO_TCP, TCP_NODELAY, &value, &length) == 0 && value && length == sizeof value);

    char text[8] = "";
    CHECK(send(client, "ab!", 3, MSG_OOB) == 3 && poll(&(struct pollfd){served, POLLPRI, 0}, 1, -1) == 1);
    CHECK(sockatmark(served) == 0 && recv(served, text, sizeof text, 0) == 2 && sockatmark(served) == 1);
    CHECK(recv(served, text + 2, 1, MSG_OOB) == 1 && !strcmp(text, "ab!"));
    CHECK(shutdown(client, SHUT_WR) == 0 && recv(served, text, 1, 0) == 0);
    CHECK_FAILS(send(client, "x", 1, MSG_NOSIGNAL), EPIPE);
    CHECK_FAILS(sockatmark(-1), EBADF);

    CHECK_EQ(connect(socket(AF_INET, SOCK_STREAM, 0), &address, sizeof address), 0);
    CHECK_EQ(fcntl(accept4(server, 0, 0, SOCK_CLOEXEC), F_GETFD), FD_CLOEXEC);
}

static void datagrams(void)
{
    struct sockaddr_in6 address = {.sin6_family = AF_INET6, .sin6_port = htons(7001), .sin6_addr = in6addr_loopback}, from;
    socklen_t length = sizeof from;
    int fd = socket(AF_INET6, SOCK_DGRAM, 0);
    char first[8] = "one", second[8] = "two";
    CHECK(bind(fd, &address, length) == 0 && sendto(fd, "hello", 5, 0, &address, length) == 5);
    CHECK(recvfrom(fd, first, 2, MSG_TRUNC, &from, &length) == 5 && !strcmp(first, "hee"));
    CHECK(IN6_IS_ADDR_LOOPBACK(&from.sin6_addr) && from.sin6_port == address.sin6_port);

    struct iovec parts[] = {{first, 3}, {second, 2}};
    struct mmsghdr messages[2] = {{.msg_hdr = {.msg_iov = parts, .msg_iovlen = 1}},
                                  {.msg_hdr = {.msg_iov = parts + 1, .msg_iovlen = 1}}};
    CHECK(connect(fd, &address, length) == 0 && sendmmsg(fd, messages, 2, 0) == 2);
    first[0] = second[0] = 0;
    CHECK(recvmmsg(fd, messages, 2, 0, 0) == 2 && messages[1].msg_len == 2 && first[0] == 'h' && second[0] == 't');
}

static void control_messages(void)
{
    int pair[2], passed;
    CHECK_EQ(socketpair(AF_UNIX, SOCK_DGRAM, 0, pair), 0);
    _Alignas(struct cmsghdr) char control[2 * CMSG_SPACE(sizeof(int))];
    memset(control, 0xff, sizeof control);
    char byte = 'x';
    struct msghdr message = {0, 0, &(struct iovec){&byte, 1}, 1, control, sizeof control, 0};
    int count = 0;
    for (struct cmsghdr *part = CMSG_FIRSTHDR(&message); part; part = CMSG_NXTHDR(&message, part)) {
        *part = (struct cmsghdr){.cmsg_len = CMSG_LEN(sizeof(int)), .cmsg_level = SOL_SOCKET, .cmsg_type = SCM_RIGHTS};
        memcpy(CMSG_DATA(part), &pair[count++], sizeof(int));
    }
    CHECK(count == 2 && sendmsg(pair[0], &message, 0) == 1 && recvmsg(pair[1], &message, 0) == 1);
    struct cmsghdr *part = CMSG_FIRSTHDR(&message);
    CHECK(part->cmsg_len == CMSG_LEN(2 * sizeof(int)) && !CMSG_NXTHDR(&message, part));
    memcpy(&passed, CMSG_DATA(part), sizeof passed);
    CHECK(write(passed, "y", 1) == 1 && read(pair[1], &byte, 1) == 1 && byte == 'y');

    message.msg_controllen = sizeof control;
    part->cmsg_len = 0;
    CHECK(!CMSG_NXTHDR(&message, part));
    part->cmsg_len = -1;
    CHECK(!CMSG_NXTHDR(&message, part));
    message.msg_controllen = sizeof *part - 1;
    CHECK(!CMSG_FIRSTHDR(&message));
}

static void reserved_ports(void)
{
    struct sockaddr_in address = {.sin_family = AF_INET6};
    int fd = socket(AF_INET, SOCK_DGRAM, 0);
    CHECK_FAILS(bindresvport(fd, &address), EAFNOSUPPORT);
    CHECK_EQ(bindresvport(fd, NULL), 0);
    address.sin_family = AF_INET;
    for (int count = 1; count < 512; count++) {
        CHECK_EQ(bindresvport(socket(AF_INET, SOCK_DGRAM, 0), &address), 0);
        CHECK(ntohs(address.sin_port) < 1024 && ntohs(address.sin_port) >= (count < 424 ? 600 : 512));
    }
    CHECK_FAILS(bindresvport(socket(AF_INET, SOCK_DGRAM, 0), &address), EADDRINUSE);
}

int main(void)
{
    stream();
    datagrams();
    control_messages();
    reserved_ports();
    struct sockaddr_un local = {AF_UNIX, "socket"};
    CHECK(bind(socket(AF_UNIX, SOCK_STREAM, 0), &local, SUN_LEN(&local)) == 0 && unlink("socket") == 0);
}
