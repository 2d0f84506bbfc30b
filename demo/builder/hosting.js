// Where the copied code finds Tickwell's files.

/** The files that this site serves, wherever it is hosted. */
export const OWN_FILES = new URL('../../dist/', import.meta.url).href;

/** A folder's address with its closing slash, or nothing if the text is not a web address. */
export function readFolder(text) {
  try {
    const { protocol, origin, pathname } = new URL(text);
    return /^https?:$/.test(protocol) ? origin + pathname.replace(/\/?$/, '/') : undefined;
  } catch {
    return undefined;
  }
}

const LOCAL_NAME = /^[^.[]+$|\.(localhost|local|test|internal)$|^\[(::1?]|f[cde])/;
const LOCAL_NUMBER = /^(0|10|127|169\.254|172\.(1[6-9]|2\d|3[01])|192\.168)(\.\d+)+$/;

/** The address's host, if only this computer or its own network can reach it. */
export function localHostOf(address) {
  const { hostname } = new URL(address);
  return LOCAL_NAME.test(hostname) || LOCAL_NUMBER.test(hostname) ? hostname : undefined;
}
