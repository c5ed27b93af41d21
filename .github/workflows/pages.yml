# Publishes the site on GitHub Pages, with a page for each event. See docs/deploy.md.
name: Pages

on:
  push:
    branches: [main]
  schedule:
    # Off the hour, when GitHub is busiest and may drop a run.
    - cron: "23 * * * *"
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: pages

jobs:
  build:
    # The repository variable holds the config.json that "turnout deploy" wrote.
    if: vars.TURNOUT_CONFIG != ''
    runs-on: ubuntu-latest
    permissions:
      contents: read
      pages: read
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
          cache: npm
      # Files of your own that are committed in this folder, such as the logo, are published too.
      - run: mkdir -p deployment/site && printenv TURNOUT_CONFIG > deployment/site/config.json
        env:
          TURNOUT_CONFIG: ${{ vars.TURNOUT_CONFIG }}
      - id: pages
        uses: actions/configure-pages@v5
      # The snapshot carries on from the live site's, so each run reads only the new blocks.
      - run: npm run turnout -- publish deployment/site --site-url "$SITE_URL" --from "$SITE_URL"
        env:
          SITE_URL: ${{ steps.pages.outputs.base_url }}
      # A key that is limited to the site's domain works only with the site's origin.
      - run: npm run turnout -- doctor deployment/site --site-url "$SITE_URL"
        env:
          SITE_URL: ${{ steps.pages.outputs.base_url }}
      - uses: actions/upload-pages-artifact@v3
        with:
          path: deployment/site

  publish:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.pages.outputs.page_url }}
    steps:
      - id: pages
        uses: actions/deploy-pages@v4
