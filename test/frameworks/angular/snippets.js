/** The manual's Angular snippets, and the file that each becomes in an app. */
export const SNIPPETS = {
  'angular: Angular': 'sale.ts',
  'angular: Directives': 'tea.ts',
  'angular: Your own markup': 'hold.ts',
  'angular: Functions': 'exam.ts',
  'angular: Trials': 'trial.ts',
  'coming-from: ngx-countdown': 'code.ts',
  'testing: Angular': 'offer.spec.ts',
};
