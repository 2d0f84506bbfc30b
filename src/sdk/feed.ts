import { isBlank, readFlag } from '../base/options.js';
import type { Clock } from '../clock/scheduler.js';
import type { TrialOptions } from '../engines/trial/options.js';
import type { Answer } from '../trial-rules/replies.js';
import { connectEndpoint, type Endpoint } from './endpoint.js';
import type { InitOptions } from './options.js';

/** Where the trial's facts come from: the options, and over them the endpoint's last answer. */
export interface Feed {
  /** Takes new options, and gives the engine's. */
  read(options: InitOptions): TrialOptions;
  /** See `TrialSource.mayBlock`. */
  mayBlock(due: boolean): boolean;
  refresh(): Promise<void>;
  stop(): void;
}

const FACTS = ['trialEndDate', 'trialEndsAt', 'trialStartDate', 'paid', 'autoRenews'] as const;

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
  let failed = false;
  /** The last answer came while the overlay was due, or made it so. */
  let confirmed = false;

  const connect = (): Endpoint =>
    connectEndpoint(() => options, clock, {
      onAnswer(next) {
        answer = next;
        confirmed = true;
        onChange();
      },
      onFailure(error, signedOut) {
        failed = true;
        if (signedOut) answer = undefined;
        onError(error);
        onChange();
      },
    });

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
        failed = confirmed = false;
        endpoint?.stop();
        endpoint = asked === undefined ? undefined : connect();
      } else if (changed.length) endpoint?.renew();

      if (!answer) return { ...options, standby: endpoint && (failed ? 'inactive' : 'loading') };
      return {
        ...options,
        ...answer,
        trialEndsAt: undefined,
        // A reply that has no such field leaves the app's date counting, but is no ground to block.
        ...(answer.trialEndDate === undefined && {
          trialEndDate: options.trialEndDate ?? options.trialEndsAt,
          standby: 'inactive',
        }),
        trialStartDate: answer.trialStartDate ?? options.trialStartDate,
        autoRenews: answer.autoRenews ?? options.autoRenews,
        paid: readFlag(options.paid) || answer.paid,
      };
    },
    mayBlock(due) {
      // The user may pay at any time that the page is not covered, so each covering is asked about.
      if (!due) confirmed = false;
      else if (!confirmed) endpoint?.ensure();
      return due && (confirmed || !endpoint);
    },
    refresh: async () => endpoint?.refresh(),
    stop: () => endpoint?.stop(),
  };
}
