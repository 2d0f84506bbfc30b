import { checkNames } from '../base/unknown-names.js';

/** A snapshot with some fields replaced. A field or a unit that it does not have gets a message. */
export function withFields<Snapshot extends { readonly parts?: object; readonly status: string }>(
  where: string,
  snapshot: Snapshot,
  fields: Partial<Snapshot>,
): Snapshot {
  checkNames(where, fields, Object.keys(snapshot));
  checkNames('parts', fields.parts, Object.keys(snapshot.parts ?? {}));
  return Object.freeze({ ...snapshot, ...fields });
}
