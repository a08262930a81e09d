PREFIX ?= /usr/local
VERSION := $(shell sed -n '0,/^version/s/^version = "\(.*\)"/\1/p' Cargo.toml)

.PHONY: install dist install-test

install: all ## Install for ARCH under PREFIX (/usr/local), staged below DESTDIR
	tools/install.sh $(TREE) $(ARCH) '$(DESTDIR)$(PREFIX)'

dist: all ## Pack the tree for ARCH as build/keel-<version>-<arch>.tar.gz
	tools/dist.sh $(TREE) build/keel-$(VERSION)-$(ARCH).tar.gz

install-test: ## Install from a fresh clone, and build autoconf, CMake and Meson projects with the result
	ci/setup.sh test
	tests/install/from_clone.sh
