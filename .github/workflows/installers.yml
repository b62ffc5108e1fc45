# Builds the .deb, the .msi and a .dmg for either kind of Mac, each on its own system. This workflow has not been run yet.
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
          - name: linux
            os: ubuntu-24.04
            java: 17
            type: deb
          - name: windows
            os: windows-2022
            java: 25 # See installer/windows/settings.
            type: msi
            cli: ClusterTakt/clustertakt-cli.exe
          - name: macos-apple-silicon
            os: macos-latest
            java: 17
            type: dmg
            cli: ClusterTakt.app/Contents/MacOS/clustertakt-cli
          - name: macos-intel
            os: macos-15-intel
            java: 17
            type: dmg
            cli: ClusterTakt.app/Contents/MacOS/clustertakt-cli
    runs-on: ${{ matrix.os }}
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: ${{ matrix.java }}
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
      - uses: actions/upload-artifact@v7
        with:
          name: clustertakt-${{ matrix.name }}
          path: target/installer/*.${{ matrix.type }}
          if-no-files-found: error
