.PHONY: port-posixtestsuite

port-posixtestsuite: all ## Run Debian's posixtestsuite beside glibc and musl (ONLY=pattern picks by path)
	ARCH=$(ARCH) PROFILE=$(PROFILE) tests/ports/posixtestsuite.sh '$(ONLY)'
