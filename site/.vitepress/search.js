// VitePress sends these functions to the browser as text, so each has to stand alone.

/** Drops the filler words of a question, and lets an American spelling find the manual's. */
function processTerm(term) {
  const word = term.toLowerCase();
  const FILLER =
    /^(a|an|and|are|can|do|does|for|how|i|in|is|it|my|of|on|or|the|to|use|what|when|why|with)$/;
  return FILLER.test(word) ? null : word.replace(/^color(s?)$/, 'colour$1');
}

/** The reference and the changelog mention everything, so the pages that explain come first. */
function boostDocument(id) {
  return /\/(api|architecture|CHANGELOG)\.html/.test(id) ? 0.4 : 1;
}

/** A search that runs in the browser, on an index made at build time. */
export const search = {
  provider: 'local',
  options: {
    detailedView: true,
    miniSearch: { options: { processTerm }, searchOptions: { fuzzy: 0.15, boostDocument } },
  },
};
