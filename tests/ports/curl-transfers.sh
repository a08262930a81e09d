#!/bin/sh
# The tests of curl. It needs to be root in namespaces of its own, to have its own network, hosts file and name server.
set -eu
curl=$PWD/src/curl
PATH=$PATH:/usr/sbin
ip link set lo up
cd "$(mktemp -d)"
printf '127.0.0.1 localhost listed.test\n::1 listed6.test\n' >hosts
printf 'nameserver 127.0.0.1\nsearch port.test\n' >resolv.conf
mount --bind hosts /etc/hosts
mount --bind resolv.conf /etc/resolv.conf
head -c 3000000 /dev/urandom >file

# Both servers end with the namespace.
dnsmasq --no-daemon --conf-file=/dev/null --no-resolv --no-hosts --local=/test/ \
    --host-record=served.port.test,127.0.0.1 --host-record=served6.port.test,::1 >&2 &
python3 -m http.server --bind :: 8000 >&2 &
tries=0
until ss -Hltn | grep -q ':8000 ' && ss -Hlun | grep -q ':53 '; do
    [ $((tries += 1)) -lt 600 ] || exit 1
    sleep 0.1
done

fetch() { "$curl" --silent --show-error --fail --noproxy '*' --output copy "http://$1:8000/file"; }
for host in listed.test listed6.test served.port.test served6.port.test served; do
    rm -f copy
    if fetch "$host" && cmp file copy >&2; then echo "PASS $host"; else echo "FAIL $host"; fi
done
status=0
fetch unknown.port.test || status=$?
# 6 is "could not resolve host".
if [ $status = 6 ]; then echo 'PASS unknown name'; else echo 'FAIL unknown name'; fi
