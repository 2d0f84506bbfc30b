import { fail, warnOnce } from '../base/errors.js';
import { listen, together } from '../base/listeners.js';
import { isBlank, readFlag } from '../base/options.js';
import type { Clock } from '../clock/scheduler.js';
import type { TrialOptions } from '../engines/trial/options.js';
import { isInCheckout, watchCheckouts } from '../trial-rules/checkouts.js';
import { isBlocking, moveGate, type GateEvent, type GateState } from '../trial-rules/gate.js';
import type { Answer } from '../trial-rules/replies.js';
import { connectEndpoint, type Endpoint } from './endpoint.js';
import type { InitOptions } from './options.js';

/** The evidence about a trial: the options, and over them the endpoint's last answer. */
export interface Feed {
  /** Takes new options, and gives the facts for the engine. */
  read(options: InitOptions): TrialOptions;
  /** Throws if the last answer had something that could not be read. */
  checkAnswer(): void;
  /** See `TrialSource.mayBlock`. */
  mayBlock(due: boolean): boolean;
  refresh(): Promise<void>;
  stop(): void;
}

const FACTS = [
  'trialEndDate',
  'trialEndsAt',
  'trialStartDate',
  'paid',
  'autoRenews',
  'canUpgrade',
] as const;

/** Runs the gate of trial-rules/gate.ts: it feeds it events, and asks the endpoint when it says to. */
export function createFeed(
  clock: Clock,
  onChange: () => void,
  onError: (error: Error) => void,
): Feed {
  let options: InitOptions = {};
  let endpoint: Endpoint | undefined;
  /** Whose trial is being asked about, and where. */
  let subject: string | undefined;
  let answer: Answer | undefined;
  let gate: GateState = 'trusting';
  let hasWarned = false;

  const move = (event: GateEvent): void => {
    const before = gate;
    gate = moveGate(before, event);
    if (gate === before) return;
    if (gate === 'blocking' || before === 'blocking') endpoint?.poll(gate === 'blocking');
    if (gate === 'checking' && !endpoint?.isBusy()) endpoint?.askSoon();
  };

  const connect = (): Endpoint =>
    connectEndpoint(() => options, clock, {
      onAnswer(next) {
        answer = next;
        if (next.warning && !hasWarned) warnOnce(next.warning);
        hasWarned ||= !!next.warning;
        move('answer');
        onChange();
      },
      onFailure(error, isLoss) {
        if (isLoss) answer = undefined;
        move(isLoss ? 'loss' : 'outage');
        onError(error);
        onChange();
      },
    });

  /** The user may have paid, so what was known before is no ground for blocking. */
  const reconsider = (): void => {
    move('clear');
    onChange();
  };
  const unlisten = together(
    watchCheckouts((hasClosed) => {
      if (hasClosed) endpoint?.askSoon();
      reconsider();
    }),
    // Back, from a payment page, restores this page as it was left.
    listen<PageTransitionEvent>(window, 'pageshow', (event) => event.persisted && reconsider()),
  );

  const givenEnd = (): TrialOptions['trialEndDate'] =>
    isBlank(options.trialEndDate) ? options.trialEndsAt : options.trialEndDate;

  return {
    read(next) {
      // What the app has just changed is newer than the last answer.
      const changed = FACTS.filter(
        (name) => next[name] !== undefined && String(next[name]) !== String(options[name]),
      );
      for (const name of changed) {
        answer &&= { ...answer, [name === 'trialEndsAt' ? 'trialEndDate' : name]: next[name] };
      }
      options = next;

      const { endpoint: where, accountId, projectId, userId } = options;
      // A function written inline is a new one on each render, and still the same endpoint.
      const asked = isBlank(where)
        ? undefined
        : [typeof where === 'function' || where, accountId, projectId, userId].join('\n');
      if (asked !== subject) {
        subject = asked;
        answer = undefined;
        endpoint?.stop();
        endpoint = asked ? connect() : undefined;
        gate = asked ? 'waiting' : 'trusting';
      } else if (changed.length && endpoint?.isBusy()) endpoint.askSoon();

      // Unless the endpoint gave the date, it is counted down but is no ground for blocking.
      const isDated = answer?.trialEndDate !== undefined;
      const standby = gate === 'waiting' ? 'loading' : endpoint ? 'inactive' : options.standby;
      // Where nothing can block, an account that the reply calls unpaid needs no sparing.
      const needsSparing = isBlank(options.afterTrial) || answer?.warning;
      return {
        trialEndDate: isDated ? answer?.trialEndDate : givenEnd(),
        trialStartDate: answer?.trialStartDate ?? options.trialStartDate,
        autoRenews: answer?.autoRenews ?? options.autoRenews,
        paid: readFlag(options.paid) || answer?.paid,
        canUpgrade: answer?.canUpgrade ?? options.canUpgrade,
        afterTrial: options.afterTrial,
        standby: !isDated ? standby : needsSparing ? answer?.standby : undefined,
      };
    },
    checkAnswer() {
      const { doubt, onTrial, trialEndDate } = answer ?? {};
      const advice = 'so nothing blocks. Read it with mapResponse';
      if (doubt) {
        fail(
          'request-failed',
          `endpoint's ${doubt.path}`,
          doubt.value,
          `is not understood, ${advice}`,
        );
      }
      if (onTrial && trialEndDate === undefined && isBlank(givenEnd())) {
        fail('request-failed', 'endpoint', 'trialEndDate', `is missing, ${advice}`);
      }
    },
    mayBlock(due) {
      move(due && !isInCheckout() ? 'due' : 'clear');
      return isBlocking(gate);
    },
    refresh: async () => endpoint?.refresh(),
    stop() {
      endpoint?.stop();
      unlisten();
    },
  };
}
