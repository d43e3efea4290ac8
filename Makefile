PYTHON ?= python3
DATA ?= ../shared/data
BIN := .venv/bin

.PHONY: run test quick lint bench screenshots lock

run: .venv/.app
	$(BIN)/lexrank serve $(ARGS)

# The slow browser tests go first, so that the two workers finish together.
test: .venv/.dev node_modules/.package-lock.json
	node --test tests/web/*.test.js
	$(BIN)/pytest --numprocesses 2 --dist loadfile --no-loadscope-reorder $(ARGS)

# No browser and no model. tests/slow.py says what is left out.
quick: .venv/.dev
	node --test tests/web/*.test.js
	HF_HUB_OFFLINE=1 $(BIN)/pytest --numprocesses 2 --dist loadfile -m "not slow" $(ARGS)

lint: .venv/.dev node_modules/.package-lock.json
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache
	PYTHONPATH=. $(BIN)/python .ci/message_types.py
	npm run --silent lint

bench: .venv/.dev
	$(BIN)/python -m benchmarks --data "$(DATA)" $(ARGS)

screenshots: .venv/.dev
	$(BIN)/python -m benchmarks.screenshots

lock: .venv/.dev
	$(BIN)/uv pip compile --quiet pyproject.toml --universal --python-version 3.11 \
		--no-annotate --custom-compile-command "make lock" --output-file requirements.txt

.venv/.app: requirements.txt pyproject.toml
	@$(PYTHON) -c 'import sys; sys.version_info >= (3, 11) or sys.exit("Python 3.11 or later is needed. Name it: make PYTHON=python3.12")'
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --requirement requirements.txt --editable .
	touch $@

.venv/.dev: requirements-dev.txt .venv/.app
	$(BIN)/python -m pip install --quiet --requirement requirements-dev.txt
	touch $@

node_modules/.package-lock.json: package-lock.json
	npm ci
