# The checks that nvim-treesitter asks of a grammar.
name: Parser

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v4
      - uses: tree-sitter/setup-action/cli@v2
        with:
          tree-sitter-ref: v0.27.1
      - uses: tree-sitter/parser-test-action@v3

  queries:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/cache@v4
        with:
          path: ~/.cache/tree-sitter-koka
          key: queries-${{ hashFiles('scripts/tools.sh') }}
      - run: scripts/lint-queries
