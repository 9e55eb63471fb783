name: Release
on:
  push: { tags: ["v*"] }
permissions: { contents: read }
jobs:
  build:
    strategy:
      matrix:
        include:
          - { os: ubuntu-latest, target: x86_64-unknown-linux-gnu }
          - { os: ubuntu-24.04-arm, target: aarch64-unknown-linux-gnu }
          - { os: macos-latest, target: aarch64-apple-darwin }
          - { os: macos-latest, target: x86_64-apple-darwin }
          - { os: windows-latest, target: x86_64-pc-windows-msvc }
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v7
      - uses: PyO3/maturin-action@v1
        with:
          target: ${{ matrix.target }}
          manylinux: 2_28
          args: --release --locked --out dist
      - name: Pack the binary
        shell: bash
        env: { TARGET: "${{ matrix.target }}", ENDING: "${{ runner.os == 'Windows' && '.exe' || '' }}" }
        run: tar -czf "manalint-$TARGET.tar.gz" LICENSE -C "target/$TARGET/release" "manalint$ENDING"
      - uses: actions/upload-artifact@v7
        with:
          name: ${{ matrix.target }}
          path: |
            dist/*.whl
            manalint-*.tar.gz
  publish:
    needs: build
    runs-on: ubuntu-latest
    permissions: { contents: write }
    steps:
      - uses: actions/download-artifact@v8
        with: { merge-multiple: true }
      - run: gh release create "$GITHUB_REF_NAME" --repo "$GITHUB_REPOSITORY" --generate-notes dist/*.whl manalint-*.tar.gz
        env: { GH_TOKEN: "${{ github.token }}" }
