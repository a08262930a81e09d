.PHONY: differential-locales

differential-locales: all ## Compare all that follows a locale with glibc, in every locale (ONLY='dates de_DE' picks)
	ci/setup.sh test-locales
	KEEL_TREE=$(TREE) KEEL_EMULATOR=$(if $(TOOL_PREFIX),qemu-$(ARCH)) tests/differential/locales/run.py full $(ONLY)
