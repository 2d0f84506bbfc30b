// Types for the bare tags in Preact's JSX. Import "tickwell/preact" once, anywhere in the project.
import type { JSX as PreactJSX, Ref } from 'preact';
import type { Tag, TagProps } from './props.js';

type Host = PreactJSX.IntrinsicElements['div'];
type Tags = {
  [Name in Tag]: TagProps<Name, 'on', Omit<Host, 'ref'>> & {
    ref?: Ref<HTMLElementTagNameMap[Name]>;
  };
};

declare module 'preact' {
  namespace JSX {
    interface IntrinsicElements extends Tags {}
  }
}
