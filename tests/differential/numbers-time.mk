.PHONY: differential-numbers differential-time

COMPARE_WITH_GLIBC = KEEL_TREE=$(TREE) KEEL_ARCH=$(ARCH) KEEL_EMULATOR=$(if $(TOOL_PREFIX),qemu-$(ARCH)) \
    tests/differential/compare.sh

differential-numbers: all ## Compare the strtod and strtol families with glibc's on 1.2 million strings
	for seed in 1 2 3 4; do $(COMPARE_WITH_GLIBC) tests/differential/numbers.c 300000 $$seed || exit; done

differential-time: all ## Compare localtime, mktime and strftime with glibc's in every zone, from 1900 to 2100
	awk '$$1 == "Z" { print $$2 } $$1 == "L" { print $$3 }' /usr/share/zoneinfo/tzdata.zi | \
	    xargs -n 150 env $(COMPARE_WITH_GLIBC) tests/differential/zones.c
	$(COMPARE_WITH_GLIBC) tests/differential/dates.c 500000
