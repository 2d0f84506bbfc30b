import type { ReactiveController } from 'lit';
import type { Host } from '../base/host.js';
import type { CountdownTimerSnapshot } from './engine.js';
import { spokenUnits } from './speech.js';

/** The fast path of `text` and `custom`: a tick that changes only the text writes just that. */
export class TextPatchController implements ReactiveController {
  readonly #host: Host;
  #node?: Text;
  #write?: (text: string) => void;
  /** The snapshot of the drawing on show, if that drawing has a fast path. */
  #drawn?: CountdownTimerSnapshot;

  constructor(host: Host) {
    this.#host = host;
    host.addController(this);
  }

  hostUpdate(): void {
    this.#drawn = undefined;
  }

  /** The node to put in a drawing. A server has no nodes, and gets none. */
  nodeFor(snapshot: CountdownTimerSnapshot): Text | undefined {
    if (!this.#host.isActiveInPage) return;
    const node = (this.#node ??= document.createTextNode(''));
    if (node.data !== snapshot.text) node.data = snapshot.text;
    this.offer(snapshot, (text) => (node.data = text));
    return node;
  }

  /** Says that the drawing under way shows `snapshot`, and that `write` can change its text. */
  offer(snapshot: CountdownTimerSnapshot, write: (text: string) => void): void {
    this.#drawn = snapshot;
    this.#write = write;
  }

  /** Writes a tick's text, if nothing else has changed since the drawing. Says whether it did. */
  patch(snapshot: CountdownTimerSnapshot): boolean {
    const drawn = this.#drawn;
    const { status, urgency, overtime, parts } = snapshot;
    const isOnlyText =
      drawn?.status === status &&
      drawn.urgency === urgency &&
      drawn.target === snapshot.target &&
      !overtime &&
      spokenUnits(parts).every((unit) => parts[unit] === drawn.parts[unit]);
    if (isOnlyText) this.#write?.(snapshot.text);
    return isOnlyText;
  }
}
