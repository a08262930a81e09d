PORT_RECIPES := $(wildcard tests/ports/packages/*.sh)
PORTS := $(basename $(notdir $(PORT_RECIPES)))
CROSS_PORTS := $(basename $(notdir $(shell grep -l '^\# port-architectures:.*aarch64' $(PORT_RECIPES))))

.PHONY: ports ports-setup $(PORTS:%=port-%)

ports: ## Build third-party programs and run their own suites (long; port-NAME does one)
	@status=0; \
	$(MAKE) -k -j1 $(PORTS:%=port-%) port-posixtestsuite || status=1; \
	$(MAKE) -k -j1 ARCH=aarch64 $(CROSS_PORTS:%=port-%) port-posixtestsuite || status=1; \
	exit $$status

ports-setup:
	@ci/setup.sh ports

$(PORTS:%=port-%): port-%: all ports-setup
	@ARCH=$(ARCH) PROFILE=$(PROFILE) tests/ports/run.sh $*
