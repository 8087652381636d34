PYTHON ?= python3
# From Colab's version to the latest. Every pinned package has a wheel for each.
PYTHONS := 3.13 3.14 3.15
PORT ?= 8000
BIN := .venv/bin
# The tests start over a hundred interpreters. None should compile the library again, or start
# threads for NumPy on cores that the other workers are using.
PYTEST := PYTHONDONTWRITEBYTECODE= OPENBLAS_NUM_THREADS=1 $(BIN)/pytest -n auto --maxprocesses 4

.PHONY: book pdf test test-site test-binder lint serve lab refresh bench clean

book: .venv/book.installed
	$(BIN)/python -m tools.build

pdf: .venv/pdf.installed book
	$(BIN)/python -m tools.pdf

# conftest.py makes the groups.
test: .venv/dev.installed book
	$(PYTEST) --dist loadgroup -m "not binder and not crawl"

test-site: .venv/dev.installed book
	$(PYTEST) --dist worksteal -m crawl tests

test-binder: .venv/dev.installed book
	$(BIN)/pytest -m binder tests/book/test_fresh_installs.py

lint: .venv/dev.installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

serve: book
	$(BIN)/python -m http.server $(PORT) --bind 127.0.0.1 --directory _build/html

lab: .venv/book.installed
	$(BIN)/jupyter lab

refresh: .venv/book.installed
	$(BIN)/python -m tools.refresh

bench: .venv/dev.installed
	$(BIN)/python -m tools.bench $(ONLY)

clean:
	rm -rf _build

$(BIN)/pip:
	@found=$$($(PYTHON) -c 'import sys; print("%d.%d" % sys.version_info[:2])' 2>/dev/null); \
	case " $(PYTHONS) " in *" $$found "*) ;; *) \
	  echo "turbobook needs one of these versions of Python: $(PYTHONS)."; \
	  echo "$(PYTHON) is $${found:-not installed}. Name another, as in: make PYTHON=python3.15"; \
	  exit 1;; \
	esac >&2
	$(PYTHON) -m venv .venv

# The library's __init__.py holds the version, which pip keeps a copy of.
.venv/book.installed: requirements.txt requirements-book.txt pyproject.toml \
    lib/turbobook/__init__.py | $(BIN)/pip
	$(BIN)/python -m pip install -r requirements-book.txt
	touch $@

.venv/pdf.installed: requirements-pdf.txt .venv/book.installed
	$(BIN)/python -m pip install -r requirements-pdf.txt
	touch $@

.venv/dev.installed: requirements-dev.txt .venv/pdf.installed
	$(BIN)/python -m pip install -r requirements-dev.txt
	touch $@
