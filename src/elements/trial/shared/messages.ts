import { statusMessages } from '../../../engines/trial/words.js';
import type { Messages } from '../../../text/messages.js';

/** Language packs and the `messages` option use these names. */
export const trialMessages = {
  ...statusMessages,
  trialLabel: 'Free trial',
  widgetLabel: 'Trial progress',
  trialActive: '{time} left in your free trial',
  trialEndingSoon: 'Only {time} left in your free trial',
  trialLastDay: 'Your free trial ends in {time}',
  trialLastHour: 'Your free trial ends in {time}',
  trialRenews: 'Your paid plan starts in {time}',
  trialGrace: 'Your trial has ended. You keep access for {time}',
  trialExpired: 'Your trial has ended',
  trialFreePlan: 'Your trial has ended. You are now on the free plan',
  endsOn: 'Ends {date}',
  billingOn: 'Billing starts {date}',
  accessUntil: 'Access until {date}',
  upgrade: 'Upgrade',
  managePlan: 'Manage plan',
  askAdmin: 'Ask an admin to upgrade.',
  askAdminPlan: 'Ask an admin to manage the plan.',
  dismiss: 'Dismiss',
  later: 'Later',
  welcomeTitle: 'Welcome to your free trial',
  welcomeMessage: 'You have {time} to look around.',
  welcomeStart: 'Get started',
  promptTitle: 'Upgrade to use {feature}',
  promptTitleUnnamed: 'Upgrade to use this feature',
  promptTitleMember: 'An upgrade is needed to use {feature}',
  promptTitleMemberUnnamed: 'An upgrade is needed to use this feature',
  promptMessage: 'This feature is not part of your current plan.',
  endedTitle: 'Your trial has ended',
  endedMessage: 'Choose a plan to pick up where you left off.',
  contact: 'Contact us',
  exportData: 'Export data',
  signOut: 'Sign out',
};

export type TrialMessageKey = keyof typeof trialMessages;
export type TrialMessages = Messages<TrialMessageKey>;
