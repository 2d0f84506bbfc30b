import type { ReactiveController } from 'lit';
import { checkName } from '../../base/unknown-names.js';
import type { Host } from '../base/host.js';

const COMMANDS = 'start pause resume toggle stop reset restart lap skip back dismiss'.split(' ');

/** The names of the methods that a page's own buttons may call on this timer. */
export const commandsOf = (timer: Element): string[] => COMMANDS.filter((name) => name in timer);

/** Calls the timer's command of this name, and says whether it has one. */
export function obey(timer: Element, name: string): boolean {
  const isCommand = commandsOf(timer).includes(name);
  if (isCommand) (timer as unknown as Record<string, () => void>)[name]?.();
  return isCommand;
}

/** The timers of this copy of the library. Another script file relays clicks to its own. */
const timers = new WeakSet<Element>();

function onCommand(timer: Element, command: string): void {
  if (command.startsWith('--') && obey(timer, command.slice(2))) return;
  const known = commandsOf(timer).map((name) => `--${name}`);
  checkName('command', command, known);
}

const onCommandEvent = (event: Event & { command?: string }): void =>
  onCommand(event.currentTarget as Element, event.command ?? '');

/** Does for a timer what a browser with Invoker Commands does when a button is clicked. */
function relayClick(event: Event): void {
  const path = event.composedPath() as Element[];
  const button = path.find(
    (node) => node.localName === 'button' && node.hasAttribute('commandfor'),
  );
  // A browser that knows the attribute, or a polyfill, raises `command` by itself.
  if (!button || event.defaultPrevented || 'commandForElement' in button) return;
  const root = button.getRootNode() as Partial<Document>;
  const timer = root.getElementById?.(button.getAttribute('commandfor') as string);
  if (timer && timers.has(timer)) onCommand(timer, button.getAttribute('command') ?? '');
}

/** Has a timer obey buttons anywhere on the page: `<button commandfor="id" command="--reset">`. */
export function commandsController(host: Host): ReactiveController {
  return {
    hostConnected() {
      timers.add(host);
      // Adding the same listener again does nothing, so a page has one relay for all its timers.
      host.addEventListener('command', onCommandEvent);
      host.ownerDocument.addEventListener('click', relayClick);
    },
  };
}
