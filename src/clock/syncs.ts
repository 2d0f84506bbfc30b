import { pageWide } from '../base/page-wide.js';

/** The `syncClock` calls that are under way, in any copy of the library on the page. */
export const syncsUnderWay = (): Set<Promise<unknown>> => pageWide('syncs', () => new Set());
