const IN_WORDPRESS = 'needs WordPress, and test/wordpress/pages.js runs it there';

export default {};

export const notRun = {
  'wordpress: WordPress plugin': IN_WORDPRESS,
  'wordpress: Shortcodes': IN_WORDPRESS,
  'wordpress: A sale bar': IN_WORDPRESS,
  'wordpress: Your own markup': IN_WORDPRESS,
  'wordpress: Install': 'needs a shell and the npm registry',
  'wordpress: Test': 'needs WordPress',
};
