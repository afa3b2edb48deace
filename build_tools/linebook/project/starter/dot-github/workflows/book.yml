# Checks and builds each pull request, attaches its booklets, and publishes main.
# Once, in the repository's settings: Pages > Source > GitHub Actions.
name: Book

on:
  pull_request:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  build:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
        with:
          fetch-depth: 0
          persist-credentials: false
      - uses: actions/setup-python@v6
        with:
          python-version: "3.12"
      - name: Install linebook from where requirements.txt says
        run: |
          if grep -q '^[^#]*OWNER' requirements.txt; then
            echo "::error file=requirements.txt::Put the git URL of linebook into requirements.txt."
            exit 1
          fi
          sudo apt-get update -qq
          sudo apt-get install -y -qq libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0
          pip install -r requirements.txt
      - name: Check
        run: linebook check --format github
      - name: Say what changed
        if: github.event_name == 'pull_request'
        continue-on-error: true  # the base may have the very errors that this pull request mends
        env:
          BASE: ${{ github.base_ref }}
        run: linebook diff "origin/$BASE" --format markdown >> "$GITHUB_STEP_SUMMARY"
      - uses: actions/cache@v5
        with:
          path: .cache/linebook
          key: linebook-${{ github.run_id }}
          restore-keys: linebook-
      - name: Build
        run: linebook build -d site
      - name: Attach the booklets
        uses: actions/upload-artifact@v6
        with:
          name: booklets
          path: site/pdf
      - if: github.ref == 'refs/heads/main'
        uses: actions/upload-pages-artifact@v5
        with:
          path: site

  publish:
    if: github.ref == 'refs/heads/main'
    needs: build
    runs-on: ubuntu-latest
    concurrency: pages
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - id: deploy
        uses: actions/deploy-pages@v5
