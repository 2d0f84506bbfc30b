import type { LitElement } from 'lit';

/** The class of one of Tickwell's elements. */
export type ElementClass<E extends LitElement = LitElement> = (new () => E) &
  Pick<typeof LitElement, 'elementProperties' | 'elementStyles' | 'observedAttributes'>;

/** An element's options: those of its own properties that may be left unset. */
export type OptionsOf<E> = {
  [
    Name in keyof E as Name extends keyof LitElement | 'snapshot'
      ? never
      : undefined extends E[Name]
        ? Name
        : never
  ]?: E[Name];
};

type PascalCase<Name> = Name extends `${infer Head}-${infer Rest}`
  ? `${Capitalize<Head>}${PascalCase<Rest>}`
  : Capitalize<Name & string>;

/** A prop for each event: `onTimerExpire` for `timer-expire`. */
export type HandlersOf<EventMap> = {
  [Type in keyof EventMap as `on${PascalCase<Type>}`]?: (event: EventMap[Type]) => void;
};

/** What an option can be in a bare tag, where a server writes it as text. A length needs its unit. */
export type AttributeOf<Option> =
  | Extract<Option, string | boolean | null | undefined>
  | ({ seconds: 1 } extends Option ? never : Extract<Option, number>);
