// What every shell is filled with.
export const PAGES = ['Dashboard', 'Projects', 'Reports', 'Settings'];
export const ROWS = [...Array(18).keys()].map((at) => `Project ${at + 1}`);
export const isDark = () => location.search.includes('dark');
