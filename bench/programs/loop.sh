#!/bin/sh
# Arithmetic, parameter expansion and built-in commands.
count=0
while [ $count -lt 60000 ]; do
    path=/usr/share/doc/file$count.txt
    case ${path##*/} in *7.txt) printf '%s %d\n' "${path%.txt}" $count ;; esac
    count=$((count + 1))
done
