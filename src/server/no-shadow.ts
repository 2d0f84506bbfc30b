// What `#server-shadow` is in a browser bundle, which has no use for the server's renderer.
import type * as server from './shadow.js';

export const renderShadow: typeof server.renderShadow | undefined = undefined;
export const renderTime: typeof server.renderTime | undefined = undefined;
