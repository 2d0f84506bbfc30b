import { renderShadow } from '#server-shadow';
import {
  createElement,
  forwardRef,
  useImperativeHandle,
  useRef,
  type ForwardRefExoticComponent,
  type HTMLAttributes,
  type RefAttributes,
} from 'react';
import { deferral, endDeferral } from '../bindings/defer-hydration.js';
import { applyProps, dropUnparsedRoots } from '../bindings/element-link.js';
import { sortProps, type Props } from '../bindings/element-props.js';
import type { ElementClass, HandlersOf, OptionsOf } from '../bindings/element-types.js';
import type { ClockInput } from '../clock/read-clock.js';
import { useCommitEffect } from './use-commit-effect.js';
import { useLastingClock } from './use-lasting-clock.js';
import { useParking } from './use-parking.js';

/** An element's options and events, and what React takes on any element. */
export type ElementProps<E, EventMap> = OptionsOf<E> &
  HandlersOf<EventMap> &
  Omit<HTMLAttributes<E>, keyof OptionsOf<E> | 'dangerouslySetInnerHTML'>;

export type ElementComponent<E, P> = ForwardRefExoticComponent<P & RefAttributes<E>>;

/** Props that React 18 writes wrongly on a custom element: `className`, or `hidden="false"`. */
function forHost({ className, nonce: _nonce, children: _children, ...rest }: Props): Props {
  const host: Record<string, unknown> = { class: className, ...rest };
  for (const name of ['hidden', 'inert', 'autoFocus']) host[name] ||= undefined;
  return host;
}

export function createComponent<E, P>(tag: string, Element: ElementClass): ElementComponent<E, P> {
  const Component = forwardRef<HTMLElement | null, Props>((props, ref) => {
    const element = useRef<HTMLElement>(null);
    const clock = useLastingClock(props.clock as ClockInput | undefined);
    const sorted = sortProps(Element, clock ? { ...props, clock } : props);
    useCommitEffect(() => {
      if (!element.current) return;
      applyProps(element.current, Element, sorted);
      endDeferral(element.current);
    });
    // This comes second, so that a callback ref gets an element that has its commands.
    useImperativeHandle(ref, () => element.current as HTMLElement, []);
    useParking(element);

    // The browser's parser turns the template into a shadow root, so hydration finds no such child.
    let root = null;
    if (typeof document !== 'undefined') {
      dropUnparsedRoots(tag);
    } else if (renderShadow) {
      const __html = renderShadow(Element, sorted.options, {
        nonce: props.nonce,
        lang: props.lang,
      });
      root = createElement('template', {
        shadowrootmode: 'open',
        dangerouslySetInnerHTML: { __html },
      });
    }
    const host = {
      ...forHost(sorted.rest),
      ...sorted.attributes,
      ...deferral(sorted),
      ref: element,
    };
    return createElement(tag, host, root, props.children as never);
  });
  Component.displayName = tag;
  return Component as unknown as ElementComponent<E, P>;
}
