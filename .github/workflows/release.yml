# Builds the wheel and the npm packages for each platform, and keeps them as artifacts. It publishes
# nothing. This workflow has never run: only the same steps on Linux x64 have, in .ci/steps/install.sh.
name: Release
on:
  push:
    tags: ["v*"]
  workflow_dispatch:
permissions:
  contents: read
jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        runner: [ubuntu-22.04, ubuntu-22.04-arm, macos-latest, macos-15-intel, windows-latest]
    runs-on: ${{ matrix.runner }}
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.12"
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - name: Build the wheel
        run: |
          pip install 'maturin>=1.9,<2'
          maturin build --release --out dist
      - name: Build the npm packages
        run: node conformance/npm/pack.mjs target/release/clausewise${{ runner.os == 'Windows' && '.exe' || '' }} dist
      - name: Run the corpus from each
        run: |
          packages=$PWD/dist
          mkdir "$RUNNER_TEMP/trial" && cd "$RUNNER_TEMP/trial"
          pip install --no-index "$packages"/*.whl
          clausewise test --strict
          npm install --offline --prefix . "$packages"/*.tgz
          npx --no clausewise test --lang qcl -- npx --no clausewise serve
      - uses: actions/upload-artifact@v4
        with:
          name: packages-${{ matrix.runner }}
          path: dist
