// Types for the bare tags in Svelte's markup. Import "tickwell/svelte" once, anywhere in the project.
import type { HTMLAttributes } from 'svelte/elements';
import type { Tag, TagProps } from './props.js';

// Svelte 5 listens with `ontimer-expire`, and Svelte 4 with `on:timer-expire`.
type Tags = {
  [Name in Tag]: TagProps<Name, 'on' | 'on:', HTMLAttributes<HTMLElementTagNameMap[Name]>>;
};

declare module 'svelte/elements' {
  interface SvelteHTMLElements extends Tags {}
}
