.PHONY: bench bench-functions bench-scaling bench-hardest bench-docs bench-tools

BENCH := python3 bench/run.py --only '$(ONLY)'

bench-tools: all
	ci/setup.sh bench

bench: bench-tools ## Measure speed and size beside glibc, musl and mimalloc (ONLY=regex picks rows)
	$(BENCH) --programs

bench-functions: bench-tools ## The same without the whole programs, which take minutes to build
	$(BENCH)

bench-scaling: bench-tools ## Show how each row grows with ten times the input
	$(BENCH) --scaling

bench-hardest: bench-tools ## Show how much longer each math function takes on its hardest arguments
	ci/setup.sh test
	mkdir -p build/bench
	cd build/bench && ../../tests/math/rounding/build.sh $(ARCH) ../../$(TREE)
	$(TREE)/bin/keel-cc -O2 -Wall -Wextra -Werror -fno-builtin bench/hardest.c -o build/bench/hardest
	build/bench/cases 200000 1 $(ONLY) | build/bench/hardest

bench-docs: bench-tools ## Write the table and the chart of docs/performance.md
	$(BENCH) --programs --write
