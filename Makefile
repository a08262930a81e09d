# `make help` lists the targets.
HOST_ARCH := $(shell uname -m)
ARCH ?= $(HOST_ARCH)
PROFILE ?= release

TOOL_PREFIX := $(if $(filter $(ARCH),$(HOST_ARCH)),,$(ARCH)-linux-gnu-)
TARGET_CC := $(TOOL_PREFIX)gcc
TREE_SUFFIX := $(if $(filter debug,$(PROFILE)),-debug)
TREE := build/$(ARCH)$(TREE_SUFFIX)
CARGO_TARGET_DIR ?= target
RUST_ARCHIVE := $(CARGO_TARGET_DIR)/$(ARCH)-unknown-linux-gnu/$(PROFILE)/libkeel.a

HEADERS := $(shell find include -type f)
SOURCES := $(shell find src -type f) build.rs Cargo.toml Cargo.lock .cargo/config.toml tools/cargo.sh
START_FILES := $(patsubst src/arch/$(ARCH)/%.S,$(TREE)/lib/%.o,$(wildcard src/arch/$(ARCH)/*.S))
# Compilers link these by themselves, and keel needs nothing that theirs hold.
EMPTY_OBJECTS := $(patsubst %,$(TREE)/lib/%.o,crti crtn crtbegin crtbeginS crtbeginT)
# Programs name these, and glibc's archives of the same names must never be found instead.
EMPTY_ARCHIVES := $(patsubst %,$(TREE)/lib/lib%.a,m pthread rt dl util resolv crypt anl xnet \
    BrokenLocale c_nonshared g mcheck mvec)
EMPTY_REQUESTS := $(addprefix $(TREE)/lib/loader/,requests/libloader.a ignored/libloader.a ignored/libnsswitch.a)
LOADER_FILES := $(addprefix $(TREE)/lib/loader/,libc.a shared.a requests/libnsswitch.a) $(EMPTY_REQUESTS)
DRIVERS := $(TREE)/bin/keel-cc $(TREE)/bin/keel-c++ $(TREE)/bin/keel-gfortran
DRIVER_FILES := $(addprefix $(TREE)/,libexec/arguments.sh libexec/compiler.sh libexec/link-headers.sh \
    libexec/loading.sh libexec/embedding.sh libexec/glibc-headers.txt libexec/vector-functions.f90 \
    share/keel/$(ARCH).cmake share/keel/$(ARCH).ini \
    $(foreach driver,$(notdir $(DRIVERS)),bin/$(ARCH)-$(driver) share/man/man1/$(driver).1))
FILL_IN = mkdir -p $(@D) && sed -e 's/@ARCH@/$(ARCH)/' -e 's/@PREFIX@/$(TOOL_PREFIX)/' -e 's/@DRIVER@/$(@F)/' \
    -e '$(if $(TOOL_PREFIX),s/@IF_CROSS@//,/@IF_CROSS@/d)' $< >$@

.DELETE_ON_ERROR:
.PHONY: all demo clean help

all: ## Build build/<arch>/ (ARCH=aarch64 to cross-build, PROFILE=debug for assertions)
all: $(TREE)/lib/libc.a $(START_FILES) $(EMPTY_OBJECTS) $(EMPTY_ARCHIVES) $(DRIVERS) $(DRIVER_FILES)
all: $(TREE)/include/bits/syscall.h $(LOADER_FILES)

$(TREE)/kernel-include:
	ci/setup.sh build-$(ARCH)
	mkdir -p $(TREE)/bin $(TREE)/lib
	tools/copy-kernel-headers.sh $(TARGET_CC) $@

$(RUST_ARCHIVE): $(SOURCES) | $(TREE)/kernel-include
	KEEL_SHIMS='$(sort $(filter %.c,$(SOURCES)))' tools/cargo.sh $(ARCH) rustc --lib --crate-type staticlib \
	    --features c-library $(if $(filter release,$(PROFILE)),--release)
	@touch $@

$(TREE)/lib/libc.a: $(RUST_ARCHIVE) tools/make-archive.sh $(shell find tools/finish-object -type f) | $(TREE)/kernel-include
	tools/make-archive.sh '$(TOOL_PREFIX)' $< $@ $(PROFILE)

$(TREE)/lib/loader/libc.a: $(TREE)/lib/libc.a $(TREE)/include/bits/syscall.h $(wildcard tools/loader/*)
	tools/loader/make-archive.sh '$(TOOL_PREFIX)' $(TREE) $@

$(TREE)/lib/loader/shared.a: $(TREE)/lib/libc.a $(TREE)/include/bits/syscall.h $(wildcard tools/loader/*)
	tools/loader/make-shared-archive.sh '$(TOOL_PREFIX)' $(TREE) $@

$(TREE)/lib/loader/requests/libnsswitch.a: tools/loader/nsswitch.c $(TREE)/include/bits/syscall.h
	@mkdir -p $(@D)
	$(TARGET_CC) -Wall -Wextra -Werror -fPIE -nostdinc -isystem $(TREE)/include \
	    -isystem "$$($(TARGET_CC) -print-file-name=include)" -c $< -o $@

$(TREE)/lib/%.o: src/arch/$(ARCH)/%.S | $(TREE)/kernel-include
	$(TARGET_CC) -c $< -o $@

$(EMPTY_OBJECTS): | $(TREE)/kernel-include
	@$(TARGET_CC) -Wa,--noexecstack -c -x assembler /dev/null -o $@

$(EMPTY_ARCHIVES) $(EMPTY_REQUESTS): | $(TREE)/kernel-include
	@mkdir -p $(@D) && $(TOOL_PREFIX)ar rc $@

$(DRIVERS): tools/driver/keel-cc.in | $(TREE)/kernel-include
	@$(FILL_IN) && chmod +x $@

$(TREE)/bin/$(ARCH)-%: | $(TREE)/bin/%
	@ln -sf $* $@

$(TREE)/share/keel/$(ARCH).cmake: tools/driver/toolchain.cmake.in
	@$(FILL_IN)

$(TREE)/share/keel/$(ARCH).ini: tools/driver/meson.ini.in
	@$(FILL_IN)

$(TREE)/share/man/man1/%.1: tools/driver/keel-cc.1
	@mkdir -p $(@D) && cp $< $@

$(TREE)/libexec/%: tools/driver/% | $(TREE)/kernel-include
	@mkdir -p $(@D) && cp $< $@

$(TREE)/include/bits/syscall.h: $(HEADERS) tools/syscall-numbers.sh | $(TREE)/kernel-include
	@rm -rf $(TREE)/include && cp -Rp include $(TREE)/include
	@tools/syscall-numbers.sh $(TARGET_CC) >$@

demo: all ## Link the programs in examples/ and run them
	@examples/demo.sh $(TREE)

clean: ## Remove everything that was built
	rm -rf build $(CARGO_TARGET_DIR)

help: ## List the targets
	@sed -n 's/^\([a-z0-9-]*\):.*## \(.*\)/\1\t\2/p' $(MAKEFILE_LIST) | expand -t 18

include $(sort $(wildcard tests/*.mk tests/*/*.mk bench/*.mk fuzz/*.mk tools/*.mk))
