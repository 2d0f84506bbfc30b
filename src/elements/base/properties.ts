import type { PropertyDeclarations } from 'lit';
import { kebabCase } from '../../base/names.js';

/**
 * Declares reactive properties whose attributes are their names in kebab case. An attribute stays
 * text, a switch too, so that `autostart="false"` means what it says.
 */
export const attributes = (names: string): PropertyDeclarations =>
  Object.fromEntries(names.split(' ').map((name) => [name, { attribute: kebabCase(name) }]));

/** Declares a reactive property that has no attribute. */
export const PROPERTY_ONLY = { attribute: false };
