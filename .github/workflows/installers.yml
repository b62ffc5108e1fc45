# Builds the .deb, the .msi and the .dmg, each on its own system. This workflow has not been run yet.
name: Installers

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
        include:
          - os: ubuntu-22.04
            type: deb
          - os: windows-2022
            type: msi
            cli: ClusterTakt/clustertakt-cli.exe
          - os: macos-latest
            type: dmg
            cli: ClusterTakt.app/Contents/MacOS/clustertakt-cli
    runs-on: ${{ matrix.os }}
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - name: Test
        if: matrix.type == 'deb'
        run: bash .ci/run
      - name: Try the app image
        if: matrix.type != 'deb'
        run: |
          installer/build app-image
          installer/check "target/installer/${{ matrix.cli }}"
      - name: Build the installer
        run: installer/build ${{ matrix.type }}
      - uses: actions/upload-artifact@v4
        with:
          name: clustertakt-${{ matrix.type }}
          path: target/installer/*.${{ matrix.type }}
          if-no-files-found: error
