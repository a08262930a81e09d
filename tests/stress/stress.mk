.PHONY: stress

stress: ## Run the thread stress tests 100 times natively and 10 times under QEMU
	$(MAKE) all ARCH=$(HOST_ARCH)
	tests/stress/repeat.sh build/$(HOST_ARCH)$(TREE_SUFFIX) 100
	$(MAKE) all ARCH=aarch64
	tests/stress/repeat.sh build/aarch64$(TREE_SUFFIX) 10 qemu-aarch64
