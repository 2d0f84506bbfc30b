import type { SortedProps } from './element-props.js';

const DEFER = 'defer-hydration';

/**
 * A `variant="custom"` element writes into its children, and hydration would take that for a
 * mismatch. It writes nothing while it has this attribute, which `endDeferral` removes on mounting.
 */
export const deferral = ({ attributes }: SortedProps): object =>
  /custom/i.test(attributes.variant ?? '') ? { [DEFER]: '' } : {};

export const endDeferral = (element: Element): void => element.removeAttribute(DEFER);
