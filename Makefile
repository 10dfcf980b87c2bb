PYTHON ?= python3
BIN = .venv/bin

.PHONY: booklet test lint docs benchmark

booklet: .venv/installed
	$(BIN)/stepmark booklet vtu-18me62-2023

test: .venv/installed-dev
	$(BIN)/python -m pytest -n auto

lint: .venv/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache

docs: .venv/installed
	$(BIN)/python docs/write_reference.py

benchmark: .venv/installed-dev
	$(BIN)/python -m benchmarks.speed
	$(BIN)/python -m benchmarks.examiner
	$(BIN)/python -m benchmarks.marking
	$(BIN)/python -m benchmarks.web

.venv/installed: pyproject.toml
	test -x $(BIN)/pip || $(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --editable ".[scan]"
	$(BIN)/python -m compileall -q solver
	touch $@

.venv/installed-dev: .venv/installed
	$(BIN)/pip install --quiet --editable ".[scan,dev]"
	touch $@
