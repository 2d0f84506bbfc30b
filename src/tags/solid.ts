// Types for the bare tags in Solid's JSX. Import "tickwell/solid" once, anywhere in the project.
import type { JSX as SolidJSX } from 'solid-js';
import type { Tag, TagProps } from './props.js';

type Tags = {
  [Name in Tag]: TagProps<Name, 'on:', SolidJSX.HTMLAttributes<HTMLElementTagNameMap[Name]>>;
};

declare module 'solid-js' {
  namespace JSX {
    interface IntrinsicElements extends Tags {}
  }
}
