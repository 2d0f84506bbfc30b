import type { LitElement } from 'lit';
import { kebabCase } from '../base/names.js';
import { define, isOurs, isOurTag } from '../elements/base/define.js';
import type { SortedProps } from './element-props.js';
import type { ElementClass } from './element-types.js';

type Host = LitElement & Record<string, unknown> & { snapshot?: { urgency?: string } };
type Handler = (event: Event) => void;

/** What each element was last given. It goes when the element does, and so do the listeners. */
const applied = new WeakMap<Element, Pick<SortedProps, 'options' | 'handlers'>>();

/**
 * Gives a mounted element its props, and registers its tag. Frameworks disagree on when a prop is
 * an attribute and on how one is cleared, so this has the last word on both.
 */
export function applyProps(element: Element, Class: ElementClass, props: SortedProps): void {
  const host = element as Host;
  const before = applied.get(host);
  const missed = !before && missedExpiry(host);
  applied.set(host, props);
  if (!before) register(host, Class);

  for (const name in { ...before?.options, ...props.options }) {
    const value = props.options[name];
    if (before && Object.is(value, before.options[name])) continue;
    const attribute = kebabCase(name);
    const text = props.attributes[attribute];
    if (text === undefined) host.removeAttribute(attribute);
    else if (host.getAttribute(attribute) !== text) host.setAttribute(attribute, text);
    host[name] = value;
  }

  for (const type in { ...before?.handlers, ...props.handlers }) {
    if (props.handlers[type]) host.addEventListener(type, relay);
    else host.removeEventListener(type, relay);
  }

  if (missed) queueMicrotask(() => relay.call(host, missed));
}

/** The event of an element that was upgraded, and expired, before its part of the page hydrated. */
export function missedExpiry(element: Element): CustomEvent | undefined {
  const host = element as Host;
  if (!host.hasUpdated || host.snapshot?.urgency !== 'expired') return;
  return new CustomEvent('timer-expire', { detail: { ...host.snapshot, alreadyExpired: true } });
}

/**
 * Defines an element's tag, and upgrades the element. Defining upgrades only those in this document,
 * and a portal may have put one in a container that has yet to join the page, or in another window.
 */
export function register(element: Element, Class: ElementClass): void {
  define(element.localName, Class);
  if (isOurs(element) || !isOurTag(element.localName)) return;
  const { ownerDocument, parentNode, nextSibling } = element;
  const isAbroad = ownerDocument !== document;
  customElements.upgrade(isAbroad ? document.adoptNode(element) : element);
  if (isAbroad) parentNode?.insertBefore(element, nextSibling);
}

function relay(this: Element, event: Event): void {
  // Vue gives an array when a parent's listener and a wrapper's meet.
  const handlers = [applied.get(this)?.handlers[event.type]].flat() as (Handler | undefined)[];
  for (const handler of handlers) handler?.(event);
}

/**
 * A browser with no declarative shadow DOM (Firefox before 123) leaves the server's `<template>`
 * in the page, where hydration would trip over it.
 */
export function dropUnparsedRoots(tag: string): void {
  if ('shadowRootMode' in HTMLTemplateElement.prototype) return;
  for (const left of document.querySelectorAll(`${tag}>template[shadowrootmode]`)) left.remove();
}
