import { renderShadow } from '#server-shadow';
import {
  cloneVNode,
  defineComponent,
  Fragment,
  h,
  onMounted,
  onUpdated,
  shallowRef,
  type ComponentPublicInstance,
  type HTMLAttributes,
  type PublicProps,
  type Ref,
  type VNode,
} from 'vue';
import { createClockKeeper } from '../bindings/clock-keeper.js';
import { deferral, endDeferral } from '../bindings/defer-hydration.js';
import { applyProps, dropUnparsedRoots } from '../bindings/element-link.js';
import { sortProps, type Props, type SortedProps } from '../bindings/element-props.js';
import type { ElementClass, HandlersOf, OptionsOf } from '../bindings/element-types.js';
import type { ClockInput } from '../clock/read-clock.js';

/** An element's options and events, and what Vue takes on any element. */
export type ElementProps<E, EventMap> = OptionsOf<E> &
  HandlersOf<EventMap> &
  Omit<HTMLAttributes, keyof OptionsOf<E> | 'innerHTML'> & {
    /** The response's CSP nonce, for the server's `<style>`. */
    nonce?: string;
  };

/** A template ref gives the instance, whose `element` has the snapshot and the commands. */
export type ElementComponent<E, P, Slots = unknown> = new () => ComponentPublicInstance & {
  $props: P & PublicProps;
  $slots: unknown extends Slots ? Record<string, (() => VNode[]) | undefined> : Slots;
  readonly element: E;
};

/** Makes the default slot a scoped one. */
export interface SlotScope {
  /** What the slot is called with. */
  slotProps(): object;
  /** The component's props, amended after the slot has been called. */
  amend(props: Props): Props;
}

/** A named slot's nodes go in a wrapper. A bar's `action` has none, or that would become its button. */
const intoSlot = (slot: string, nodes: VNode[] = []): VNode | VNode[] =>
  slot === 'action' && nodes.every(({ type }) => type !== Fragment)
    ? nodes.map((node) => cloneVNode(node, { slot }))
    : h('span', { slot }, nodes);

export function createComponent<E, P, Slots = unknown>(
  tag: string,
  Element: ElementClass,
  useScope?: (element: Ref<HTMLElement | undefined>, props: Props) => SlotScope,
): ElementComponent<E, P, Slots> {
  return defineComponent({
    // Vue would take the tag's own name, in a parent's template, for this component calling itself.
    name: `tickwell-${tag}`,
    inheritAttrs: false,
    setup(_, { attrs, slots, expose }) {
      const element = shallowRef<HTMLElement>();
      let sorted: SortedProps;
      const apply = (): void => {
        if (!element.value) return;
        applyProps(element.value, Element, sorted);
        endDeferral(element.value);
      };
      onMounted(apply);
      onUpdated(apply);
      expose({ element });
      const scope = useScope?.(element, attrs);
      const keepClock = createClockKeeper();

      const onServer = typeof document === 'undefined';
      if (!onServer) dropUnparsedRoots(tag);

      return () => {
        const children = Object.entries(slots).flatMap(([name, slot]) =>
          name === 'default' ? (slot?.(scope?.slotProps()) ?? []) : intoSlot(name, slot?.()),
        );
        const props = scope?.amend(attrs) ?? attrs;
        const clock = keepClock(props.clock as ClockInput | undefined);
        sorted = sortProps(Element, clock ? { ...props, clock } : props);
        const { nonce, ...rest } = sorted.rest;
        // The browser's parser turns the template into a shadow root, so hydration finds no such child.
        if (onServer && renderShadow) {
          const innerHTML = renderShadow(Element, sorted.options, { nonce, lang: rest.lang });
          children.unshift(h('template', { shadowrootmode: 'open', innerHTML }));
        }
        return h(
          tag,
          { ...rest, ...sorted.attributes, ...deferral(sorted), ref: element },
          children,
        );
      };
    },
  }) as unknown as ElementComponent<E, P, Slots>;
}
