import type { ReactiveController } from 'lit';
import { keepAwake } from '../../platform/wake-lock.js';
import type { Host } from '../base/host.js';
import { whileWanted } from './while-wanted.js';

/** Keeps the screen on while `isWanted`, which is asked after each drawing. */
export const wakeLockController = (
  host: Host,
  isWanted: () => boolean | undefined,
): ReactiveController => whileWanted(host, isWanted, keepAwake);
