.PHONY: math-accuracy math-exhaustive math-tables

SAMPLES ?= 5000

math-accuracy: ## Measure the math functions against MPFR, and write the tables of docs/math.md (SAMPLES=n)
	ci/setup.sh test
	$(MAKE) ARCH=x86_64
	$(MAKE) ARCH=aarch64
	tests/math/tabulate.sh $(SAMPLES)

math-exhaustive: all ## Check the correctly rounded float functions on every argument (ONLY='sinf cosf' picks some)
	ci/setup.sh test
	tests/math/exhaustive.sh $(TREE) build/math-exhaustive $(ONLY)

math-tables: ## Generate the tables and coefficients in src/math
	ci/setup.sh math-tables
	cd tools && /usr/bin/python3 -B -m math_tables
