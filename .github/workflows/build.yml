name: Build

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    strategy:
      fail-fast: false
      matrix:
        # The version in the lock file, and the newest release.
        electron: [locked, latest]
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
          cache: npm
      - name: Install QuickFIX and a display
        run: sudo apt-get update && sudo apt-get install -y libquickfix-dev pkg-config xvfb xauth
      - name: Allow Chromium's sandbox
        run: sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
      - if: matrix.electron == 'latest'
        run: npm install --save-dev --package-lock-only --ignore-scripts electron@latest
      - run: npm test
        env:
          UNCROSS_REQUIRE_DESKTOP: "1"
          UNCROSS_REQUIRE_QUICKFIX: "1"

  installers:
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest, ubuntu-latest]
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
          cache: npm
      - run: npm ci
      # A deb must name a home page.
      - run: npm pkg set homepage="${{ github.server_url }}/${{ github.repository }}"
      - run: npm run installers
        env:
          CSC_IDENTITY_AUTO_DISCOVERY: "false"
      - uses: actions/upload-artifact@v4
        with:
          name: uncross-${{ runner.os }}
          path: |
            release/*.exe
            release/*.dmg
            release/*.AppImage
            release/*.deb
          if-no-files-found: error
