.PHONY: fuzz

fuzz: ## Run each fuzz target for five minutes (ONLY='regex dns' picks some, DURATION=seconds)
	ci/setup.sh test
	fuzz/run.sh $(or $(DURATION),300) $(ONLY)
