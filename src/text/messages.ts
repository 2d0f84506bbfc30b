import { limited } from '../base/limits.js';
import { each, join, type Undo } from '../base/listeners.js';
import { memo } from '../base/memo.js';
import type { Maybe } from '../base/options.js';
import { pageWide } from '../base/page-wide.js';
import { checkMessageKeys, isButtonKey } from './message-keys.js';

/** A sentence with `{placeholders}`, or one for each plural form of `{count}`. */
export type Message = string | (Partial<Record<Intl.LDMLPluralRule, string>> & { other: string });
export type Messages<Key extends string = string> = Readonly<Partial<Record<Key, Message>>>;
export type MessageValues = Readonly<Record<string, string | number | undefined>>;
export type Translate<Key extends string> = (key: Key, values?: MessageValues) => string;

let found: { packs: Map<string, Messages>; watchers: Set<() => void> } | undefined;
const registry = (): NonNullable<typeof found> =>
  (found ??= pageWide('locales', () => ({ packs: new Map(), watchers: new Set<() => void>() })));

/** Adds or extends a language. Elements already on the page take it up at once. */
export function registerLocale(tag: string, messages: Messages): void {
  checkMessageKeys('registerLocale', limited('registerLocale', messages));
  addPack(limited('registerLocale', tag, 200).replace(/_/g, '-'), messages);
}

/** `registerLocale` without its checks, which keeps them out of our own packs' script files. */
export function addPack(tag: string, messages: Messages): void {
  const { packs, watchers } = registry();
  const key = tag.toLowerCase();
  packs.set(key, { ...packs.get(key), ...messages });
  each(watchers, (watcher) => watcher());
}

export function watchLocales(watcher: () => void): Undo {
  return join(registry().watchers, watcher);
}

const pluralRules = memo((locale: string) => new Intl.PluralRules(locale));

/**
 * Looks in the site's own messages, then the locale's pack, its language's pack, and `english`.
 * `locale` has been through `readLocale`.
 */
export function translator<Key extends string>(
  english: Readonly<Record<Key, Message>>,
  locale: string,
  own?: Messages<Key>,
): Translate<Key> {
  return (key, values = {}) => {
    const { packs } = registry();
    const tag = locale.toLowerCase();
    const choose = (message: Maybe<Message>, language = locale): Maybe<string> => {
      const text =
        typeof message === 'object' && message
          ? (message[pluralRules(language).select(Number(values.count))] ?? message.other)
          : message;
      // An empty sentence hides itself, but a button with no name is of no use to anyone.
      return text?.trim() === '' && isButtonKey(key) ? undefined : text;
    };
    const sentence =
      choose(own?.[key]) ??
      choose(packs.get(tag)?.[key]) ??
      choose(packs.get(tag.replace(/-.*/, ''))?.[key]) ??
      choose(english[key], 'en') ??
      '';
    return sentence.replace(/{(\w+)}/g, (placeholder, name: string) =>
      String(Object.hasOwn(values, name) ? (values[name] ?? '') : placeholder),
    );
  };
}
