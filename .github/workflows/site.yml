name: Test and publish

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    container:
      image: debian:12
      # The browsers need more shared memory than a container gets by default.
      options: --shm-size=2g
    timeout-minutes: 90
    steps:
      - name: Install what the checkout and the upload need
        run: apt-get update -qq && apt-get install -y -qq --no-install-recommends ca-certificates git tar
      - uses: actions/checkout@v4
      - name: Build, test and lint
        run: .ci/run
      - uses: actions/upload-pages-artifact@v3
        with:
          path: dist

  publish:
    if: github.event_name == 'push'
    needs: test
    runs-on: ubuntu-latest
    concurrency: pages
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v4
