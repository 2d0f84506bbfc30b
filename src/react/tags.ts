// Types for the bare tags in React's JSX. A handler such as `ontimer-expire` needs React 19.
import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type { TagAttributes } from '../tags/elements.js';
import type { TagProps } from '../tags/props.js';

type Host<E> = DetailedHTMLProps<HTMLAttributes<E>, E> & { class?: string };
type Tags = {
  [Name in keyof TagAttributes]: TagProps<Name, 'on', Host<HTMLElementTagNameMap[Name]>>;
};

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements extends Tags {}
  }
}
