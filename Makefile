PYTHON ?= python3
# For the command of a target, as in: make test ARGS='-k replay'
ARGS :=

BIN := .venv/bin
PIP := $(BIN)/python -m pip --disable-pip-version-check --quiet
# .venv runs the source as it is edited. This prefix puts the installed wheel in front of it.
ON_WHEEL := PYTHONPATH="$(CURDIR)/build/site"
CHECK_PYTHON = $(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11))' 2>/dev/null || { \
  echo "Burza needs Python 3.11 or later, but $(PYTHON) gives: $$($(PYTHON) -V 2>&1)"; \
  echo "Name another, as in: make $(MAKECMDGOALS) PYTHON=python3.12"; exit 1; } >&2

.PHONY: help run test test-quick lint generate bench bench-pair soak simulate chaos release wheel kafka-up kafka-down clean ALWAYS
.DELETE_ON_ERROR:
# The steps share one .venv.
.NOTPARALLEL:

help: ## List these targets
	@awk -F ':.*## ' '/^[a-z-]+:.*## / { printf "make %-11s %s\n", $$1, $$2 }' Makefile

run: .venv/.has-run ## Start the demo
	@exec $(BIN)/burza demo $(ARGS)

test: .venv/.has-test build/site ## Run every test, on the wheel
	@$(ON_WHEEL) $(BIN)/burza --version
	$(ON_WHEEL) $(BIN)/pytest --numprocesses=3 --dist=loadfile --no-loadscope-reorder $(ARGS)

# With CI set, a test that lacks something fails, where it would be skipped.
test-quick: .venv/.has-test ## Run the rules and unit tests on the source, in a minute or two
	CI=true $(BIN)/pytest --numprocesses=auto --maxprocesses=8 --dist=worksteal \
	  -m 'not integration' $(ARGS)

lint: .venv/.has-lint ## Check style, types, imports and the protobuf definitions
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy
	$(BIN)/lint-imports --no-logo
	$(BIN)/buf lint

generate: .venv/.has-test ## Write the code, manifests and dashboards that are generated
	$(BIN)/python -m tools.codegen
	$(BIN)/python -m tools.deployment

bench: .venv/.has-bench build/site ## Measure the wheel against its yardsticks and release 0.1.0
	@$(ON_WHEEL) $(BIN)/python -m benchmarks $(ARGS)

bench-pair: .venv/.has-bench build/site ## Measure the wheel against another checkout's, in turns
	@$(ON_WHEEL) $(BIN)/python -m benchmarks.paired $(ARGS)

soak: .venv/.has-bench build/site ## Count false takeovers in ten minutes at full load
	@$(ON_WHEEL) $(BIN)/python -m benchmarks.soak $(ARGS)

simulate: .venv/.has-test build/site ## Check the promises on simulated days with faults
	@$(ON_WHEEL) $(BIN)/python -m tools.simulation $(ARGS)

chaos: .venv/.has-test build/site ## Check them while killing services and three Kafka nodes
	@$(ON_WHEEL) $(BIN)/python -m tools.chaos $(ARGS)

release: .venv/.has-test ## Write releases/VERSION, to which later releases are held
	$(BIN)/python -m tools.release

wheel: build/dist ## Build the sdist, and from it the wheel, into build/dist

kafka-up: ## Start a Kafka broker on 127.0.0.1:9092 (needs Java and Maven)
	@$(CHECK_PYTHON)
	@$(PYTHON) testkit/kafka/broker.py up

kafka-down: ## Stop it, and keep its data
	@$(CHECK_PYTHON)
	@$(PYTHON) testkit/kafka/broker.py down

clean: ## Remove .venv, builds and caches, but no log and nothing of Kafka's
	rm -rf .venv build dist services/*.egg-info .*_cache .hypothesis
	find . -name __pycache__ -prune -exec rm -rf {} +

$(BIN)/pip:
	@$(CHECK_PYTHON)
	$(PYTHON) -m venv .venv

# Each target installs only the extra that it needs, so that the demo starts soon.
.venv/.has-%: pyproject.toml requirements.lock | $(BIN)/pip
	$(PIP) install --constraint requirements.lock --editable '.$(if $(filter run,$*),,[$*])'
	@touch $@

# By content, since times miss a deleted file, and a rebase touches files that it leaves the same.
build/sources.sum: ALWAYS
	@mkdir -p build
	@find pyproject.toml setup.py MANIFEST.in services/burza -type f ! -name '*.pyc' \
	  -exec cksum {} + | sort > $@.new
	@if cmp -s $@.new $@; then rm $@.new; else mv $@.new $@; fi

build/dist: build/sources.sum | .venv/.has-test
	@echo "Building the wheel. With a C compiler, this takes a few minutes."
	@rm -rf $@ $@.new
	@$(BIN)/python -m build --outdir $@.new > build/wheel.log 2>&1 \
	  || { tail -n 40 build/wheel.log; exit 1; }
	@mv $@.new $@ && touch $@

build/site: build/dist
	@rm -rf $@ $@.new
	@$(PIP) install --no-deps --target $@.new build/dist/*.whl
	@mv $@.new $@
