/**
 * Gives a test of whether a script tag loads the file that is running. Call it as that file first
 * runs. A module has no `currentScript`, but a stack trace names its address.
 */
export function createOwnScriptTest(): (tag: HTMLScriptElement) => boolean {
  const address = (document.currentScript as HTMLScriptElement | null)?.src ?? new Error().stack;
  return ({ src }) => !!src && !!address?.includes(src.replace(/\?.*/, ''));
}
