import type { renderShadow as serverRenderShadow } from './shadow.js';

/** What `#server-shadow` is in a browser bundle, which has no use for the server's renderer. */
export const renderShadow: typeof serverRenderShadow | undefined = undefined;
