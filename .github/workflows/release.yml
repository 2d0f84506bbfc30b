name: Release

on:
  push:
    tags: ['v*']

permissions:
  contents: read

jobs:
  checks:
    uses: ./.github/workflows/checks.yml

  publish:
    needs: checks
    runs-on: ubuntu-latest
    permissions:
      contents: write # for the GitHub release
      id-token: write # for npm's provenance
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      # setup-node lets npm use a token only if it is told the registry, so npm names its own.
      - id: npm
        run: echo "registry=$(npm config get registry)" >> "$GITHUB_OUTPUT"
      - uses: actions/setup-node@v5
        with:
          node-version: 24
          registry-url: ${{ steps.npm.outputs.registry }}
          package-manager-cache: false
      - run: npm ci --ignore-scripts
      - run: npm run build
      - run: npm run release -- --publish
        env:
          GH_TOKEN: ${{ github.token }}
          NODE_AUTH_TOKEN: ${{ secrets.NPM_TOKEN }}
