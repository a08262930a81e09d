.PHONY: differential-charsets

differential-charsets: all ## Compare iconv with glibc's in every character set, both ways (SEED=n)
	KEEL_TREE=$(TREE) KEEL_EMULATOR=$(if $(TOOL_PREFIX),qemu-$(ARCH)) tests/differential/charsets.sh 5000 $(or $(SEED),1)
