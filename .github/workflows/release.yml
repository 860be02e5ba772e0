# A tag such as v1.2.3 publishes every package. A run by hand does all the rest, and publishes nothing.
name: Release

on:
  push:
    tags: ['v*']
  workflow_dispatch:

permissions:
  contents: read

concurrency: release

defaults:
  run:
    shell: bash

env:
  RUSTUP_TOOLCHAIN: '1.95'

jobs:
  test:
    uses: ./.github/workflows/ci.yml

  addon:
    name: Build ${{ matrix.platform }}
    runs-on: ${{ matrix.runner }}
    strategy:
      fail-fast: false
      matrix:
        include:
          # A target that its runner can run is tuned with a profile.
          - { platform: darwin-arm64, runner: macos-15, target: aarch64-apple-darwin, tuned: true }
          - { platform: darwin-x64, runner: macos-15, target: x86_64-apple-darwin }
          # Zig links against glibc 2.28, the oldest that Node 20 runs on.
          - { platform: linux-arm64-gnu, runner: ubuntu-24.04, target: aarch64-unknown-linux-gnu, glibc: '.2.28' }
          - { platform: linux-x64-gnu, runner: ubuntu-24.04, target: x86_64-unknown-linux-gnu, glibc: '.2.28', tuned: true }
          - { platform: linux-arm64-musl, runner: ubuntu-24.04, target: aarch64-unknown-linux-musl }
          - { platform: linux-x64-musl, runner: ubuntu-24.04, target: x86_64-unknown-linux-musl }
          # With its own C runtime, the addon needs no Visual C++ redistributable.
          - { platform: win32-arm64-msvc, runner: windows-2025, target: aarch64-pc-windows-msvc, flags: -Ctarget-feature=+crt-static }
          - { platform: win32-x64-msvc, runner: windows-2025, target: x86_64-pc-windows-msvc, flags: -Ctarget-feature=+crt-static, tuned: true }
    env:
      TARGET: ${{ matrix.target }}
      GLIBC: ${{ matrix.glibc }}
      MACOSX_DEPLOYMENT_TARGET: '11.0'
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 24
      - run: rustup toolchain install "$RUSTUP_TOOLCHAIN" --profile minimal --target "$TARGET" --component llvm-tools
      - run: npm ci --ignore-scripts
      - run: echo "RUSTFLAGS=${{ matrix.flags }}" >> "$GITHUB_ENV"
      - if: matrix.tuned
        run: |
          npm run build:tuned -- --profile-only
          echo "RUSTFLAGS=$RUSTFLAGS -Cprofile-use=$GITHUB_WORKSPACE/target/tuned/ovs.profdata" >> "$GITHUB_ENV"
      - if: runner.os == 'Linux'
        run: |
          python3 -m venv "$RUNNER_TEMP/zig"
          source "$RUNNER_TEMP/zig/bin/activate"
          pip install cargo-zigbuild==0.24.0 ziglang==0.15.2
          npx napi build --release --package ovs_napi --platform --binary-only --output-dir addon --target "$TARGET$GLIBC" --cross-compile -- --locked
      - if: runner.os != 'Linux'
        run: npx napi build --release --package ovs_napi --platform --binary-only --output-dir addon --target "$TARGET" -- --locked
      # With a version of glibc in the target, napi puts that in the file's name too.
      - if: matrix.glibc
        run: mv addon/*.node "addon/ovs.${{ matrix.platform }}.node"
      - uses: actions/upload-artifact@v4
        with:
          name: addon-${{ matrix.platform }}
          path: addon/ovs.${{ matrix.platform }}.node
          if-no-files-found: error

  pack:
    needs: addon
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 24
      - name: Compare the tag with the version
        if: github.event_name == 'push'
        run: test "$GITHUB_REF_NAME" = "v$(node -p 'require("./package.json").version')"
      - uses: actions/download-artifact@v5
        with:
          pattern: addon-*
          merge-multiple: true
          path: addons
      - run: rustup toolchain install "$RUSTUP_TOOLCHAIN" --profile minimal
      - run: npm ci --ignore-scripts
      - run: npm run build
      - run: |
          mkdir release
          node scripts/pack.mjs release --release addons | xargs -n 1 basename > release/order.txt
      - uses: actions/upload-artifact@v4
        with:
          name: release
          path: release

  try:
    name: Try ${{ matrix.platform }}
    needs: pack
    runs-on: ${{ matrix.runner }}
    strategy:
      fail-fast: false
      matrix:
        include:
          - { platform: darwin-arm64, runner: macos-15 }
          - { platform: darwin-x64, runner: macos-15-intel }
          - { platform: linux-arm64-gnu, runner: ubuntu-24.04-arm }
          - { platform: linux-x64-gnu, runner: ubuntu-24.04 }
          - { platform: linux-arm64-musl, runner: ubuntu-24.04-arm, image: 'node:24-alpine' }
          - { platform: linux-x64-musl, runner: ubuntu-24.04, image: 'node:24-alpine' }
          - { platform: win32-arm64-msvc, runner: windows-11-arm }
          - { platform: win32-x64-msvc, runner: windows-2025 }
    env:
      IMAGE: ${{ matrix.image }}
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 24
      - uses: actions/download-artifact@v5
        with:
          name: release
          path: release
      - if: ${{ !matrix.image }}
        run: node scripts/try-release.mjs release
      - if: matrix.image
        run: docker run --rm --volume "$PWD:/repository" --workdir /repository "$IMAGE" node scripts/try-release.mjs release

  publish:
    needs: [test, try]
    runs-on: ubuntu-24.04
    permissions:
      contents: write
      id-token: write
    steps:
      - uses: actions/setup-node@v5
        with:
          node-version: 24
      - uses: actions/download-artifact@v5
        with:
          name: release
      - name: Publish to npm
        env:
          NPM_TOKEN: ${{ secrets.NPM_TOKEN }}
          DRY_RUN: ${{ github.event_name != 'push' }}
        run: |
          # Without a token, npm uses trusted publishing.
          if [ -n "$NPM_TOKEN" ]; then
            registry=$(npm config get registry)
            npm config set "${registry#*:}:_authToken" "\${NPM_TOKEN}"
          fi
          mapfile -t tarballs < order.txt
          for tarball in "${tarballs[@]}"; do
            id=$(tar -xzOf "$tarball" package/package.json | jq -r '.name + "@" + .version')
            # So a run that failed halfway can be run again.
            if [ "$(npm view "$id" version 2> /dev/null)" = "${id##*@}" ]; then continue; fi
            if [[ "${id##*@}" == *-* ]]; then tag=next; else tag=latest; fi
            npm publish "./$tarball" --access public --provenance --tag "$tag" --dry-run="$DRY_RUN"
          done
