#!/bin/sh
# Runs a command in fresh user, PID, mount and network namespaces, with only loopback up.
# The inner shell stays as process 1, so the command gets signals like any other process.
# shellcheck disable=SC2016 # the inner shell expands its own arguments
exec unshare -Urpfmn --mount-proc --kill-child sh -c 'PATH=$PATH:/usr/sbin ip link set lo up && "$@"; exit $?' isolate "$@"
