#!/bin/sh
# Local time agrees with glibc in zones that between them have every kind of change.
exec "$KEEL_ROOT/tests/differential/compare.sh" "$KEEL_ROOT/tests/differential/zones.c" \
    UTC America/New_York Europe/Dublin Europe/Moscow Australia/Lord_Howe Pacific/Apia Africa/Casablanca America/Nuuk \
    Asia/Kolkata CET-1CEST,M3.5.0,M10.5.0/3 '<-04>4<-03>,M9.1.6/24,M4.1.6/24' AAA-3:30:15BBB-5,J60/1:30,300
