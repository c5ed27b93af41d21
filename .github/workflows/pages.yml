# Publishes the app on GitHub Pages. See docs/deploy.md.
name: Pages

on:
  push:
    branches: [main]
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
      - run: npm run build -- app
      - run: printenv TURNOUT_CONFIG > dist/app/config.json
        env:
          TURNOUT_CONFIG: ${{ vars.TURNOUT_CONFIG }}
      - id: pages
        uses: actions/configure-pages@v5
      # A key that is limited to the site's domain works only with the site's origin.
      - run: npm run turnout -- doctor dist/app --site-url "$SITE_URL"
        env:
          SITE_URL: ${{ steps.pages.outputs.base_url }}
      - uses: actions/upload-pages-artifact@v3
        with:
          path: dist/app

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
