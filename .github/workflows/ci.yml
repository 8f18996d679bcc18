name: CI

on:
  push:
  pull_request:
  workflow_dispatch:
  schedule:
    # Home Assistant moves its pins every month, whether or not this project changes.
    - cron: "17 4 * * 1"

permissions:
  contents: read

jobs:
  tests:
    runs-on: ubuntu-latest
    timeout-minutes: 35
    strategy:
      fail-fast: false
      matrix:
        # These bring the oldest Home Assistant, and the newest that the pytest plugin supports.
        python: ["3.13.0", "3.14"]
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-python@v6
        with:
          python-version: ${{ matrix.python }}
      - run: echo "PV_PFD_PYTHON=$(command -v python)" >> "$GITHUB_ENV"
      - run: scripts/lock
        if: github.event_name == 'schedule'
      - run: scripts/test
      - run: scripts/demo --check
        if: matrix.python == '3.13.0'
      # The newest release, which the plugin may not support yet.
      - run: scripts/check-newest
        if: matrix.python == '3.14'

  slow:
    if: github.event_name == 'schedule' || github.event_name == 'workflow_dispatch'
    runs-on: ubuntu-latest
    timeout-minutes: 120
    steps:
      - uses: actions/checkout@v5
        with:
          # Some tests run the earlier releases.
          fetch-depth: 0
      - uses: actions/setup-python@v6
        with:
          python-version: "3.14"
      - run: echo "PV_PFD_PYTHON=$(command -v python)" >> "$GITHUB_ENV"
      - run: scripts/test -m slow
        env:
          PV_PFD_EXTRAS: train
      - run: .venv/bin/pytest -p no:homeassistant -m slow tests/browser

  hassfest:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: home-assistant/actions/hassfest@master

  hacs:
    runs-on: ubuntu-latest
    steps:
      - uses: hacs/action@main
        with:
          category: integration
