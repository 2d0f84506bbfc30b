// The whole of the trial UI: a banner while it runs, and an overlay once it has ended.
export const trial = Tickwell.init({
  endpoint: '/api/trial',
  upgradeUrl: '/account',
  ended: { signOutUrl: '/sign-out' },
});
