import type { TagAttributes, TagEvents } from './elements.js';

export type Tag = keyof TagAttributes;

type Handlers<Events, Prefix extends string> = {
  [Type in keyof Events as `${Prefix}${Type & string}`]?: (event: Events[Type]) => void;
};

/**
 * What a bare tag takes in a framework: its attributes, a handler for each of its events under the
 * framework's `Prefix`, and what the framework takes on any element, which is `Host`.
 */
export type TagProps<Name extends Tag, Prefix extends string, Host> = TagAttributes[Name] &
  Handlers<TagEvents[Name], Prefix> &
  Omit<Host, keyof TagAttributes[Name]>;
