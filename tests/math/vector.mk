.PHONY: math-vector

math-vector: all ## Measure the errors of the vector functions (COUNT=n arguments each, or COUNT=all floats; ONLY=name)
	$(TREE)/bin/keel-cc -O2 -fno-builtin -Itests/c tests/c/math/vector.c -o build/math-vector
	$(if $(TOOL_PREFIX),qemu-$(ARCH)) build/math-vector $(or $(COUNT),10000000) $(ONLY)
