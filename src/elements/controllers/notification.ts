import type { ReactiveController } from 'lit';
import { notify } from '../../platform/notification.js';
import type { Host } from '../base/host.js';

/** Shows an element's system notifications, one at a time. None outlasts the element. */
export class NotificationController implements ReactiveController {
  #shown?: Notification;

  constructor(host: Host) {
    host.addController(this);
  }

  /** It shows only while the page is hidden. */
  show(title: string, body: string): void {
    this.#shown?.close();
    this.#shown = notify(title, body);
  }

  hostDisconnected(): void {
    this.#shown?.close();
  }
}
