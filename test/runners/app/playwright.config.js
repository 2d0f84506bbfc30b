module.exports = {
  testMatch: '*.spec.js',
  workers: 1,
  timeout: 120_000,
  expect: { timeout: 30_000 },
  // run.js serves the pages and finds the browser.
  use: { baseURL: process.env.SITE_URL, launchOptions: JSON.parse(process.env.LAUNCH_OPTIONS) },
};
