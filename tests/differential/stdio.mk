.PHONY: differential-stdio

differential-stdio: export KEEL_TREE = $(abspath $(TREE))
differential-stdio: export KEEL_ARCH = $(ARCH)
differential-stdio: export KEEL_EMULATOR = $(if $(TOOL_PREFIX),qemu-$(ARCH))
differential-stdio: all ## Compare printf, scanf and streams with glibc's on two million cases (SEED=n)
	tests/differential/compare.sh tests/differential/printf.c $(or $(SEED),1) 1000000
	tests/differential/compare.sh tests/differential/scanf.c $(or $(SEED),1) 1000000
	tests/differential/compare.sh tests/differential/streams.c $(or $(SEED),1) 20000
