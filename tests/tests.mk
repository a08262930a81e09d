.PHONY: test lint unit-test c-test abi-test

test: ## Install what is missing, then lint and test on both architectures
	ci/test.sh

lint: ## Run the linters and the type checker
	ci/lint.sh

unit-test: ## Run the Rust unit and property tests (ONLY=text picks by name)
	cargo test --lib -- $(ONLY)

c-test: all ## Run the C tests for ARCH and on glibc (ONLY=text picks by name)
	KEEL_TEST_TARGETS='$(ARCH) $(if $(TOOL_PREFIX),,glibc)' KEEL_TREE_SUFFIX=$(TREE_SUFFIX) \
	    cargo test --quiet --package keel-tests --test suite -- $(ONLY)

abi-test: all ## Compare the headers with glibc's, with the Rust code and with the archive, for ARCH
	KEEL_TREE_SUFFIX=$(TREE_SUFFIX) cargo test --quiet --package keel-tests --test abi -- $(ARCH)::$(ONLY)
