.PHONY: math-accuracy math-exhaustive math-rounding math-tables

SAMPLES ?= 5000

math-accuracy: ## Measure the math functions against MPFR, and print their errors beside the peers (SAMPLES=n)
	ci/setup.sh test
	$(MAKE) ARCH=x86_64
	$(MAKE) ARCH=aarch64
	tests/math/tabulate.sh $(SAMPLES)

CASES ?= 10000000
SEED ?= 7

math-rounding: all ## Check correct rounding against MPFR for ARCH, in all modes (CASES=n for each function, ONLY='exp powf')
	ci/setup.sh test
	mkdir -p build/math-rounding
	cd build/math-rounding && ../../tests/math/rounding/run.sh $(ARCH) ../../$(TREE) $(CASES) $(SEED) $(ONLY)

math-exhaustive: all ## Check the correctly rounded float functions on every argument (ONLY='sinf cosf' picks some)
	ci/setup.sh test
	tests/math/exhaustive.sh $(TREE) build/math-exhaustive $(ONLY)

math-tables: ## Generate the tables and coefficients in src/math
	ci/setup.sh math-tables
	cd tools && /usr/bin/python3 -B -m math_tables
