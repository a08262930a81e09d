#!/bin/sh
# curl: transfers by host name from a server on loopback, through its threaded resolver.
# port-must-pass
# port-programs: src/curl
set -eu
case $1 in
configure)
    ./configure --disable-dependency-tracking --disable-shared --disable-manual --without-ssl --without-brotli \
        --without-zstd --without-libidn2 --without-libpsl --without-nghttp2 --without-librtmp --disable-ldap
    ;;
compile) make -C lib && make -C src CURL_LDFLAGS_BIN=-all-static ;;
check) exec unshare -Urmn "$PORTS/curl-transfers.sh" ;;
esac
