import type { Phase } from '../../market/phase'
import { plural } from './grammar'
import * as names from './names'

export const session = {
  title: 'Session status',
  dateLine: (date: string): string => `${date} · HKT`,
  endsIn: (phase: Phase): string => `${names.phase[phase]} ends in`,
  endsWithin: (phase: Phase): string => `${names.phase[phase]} ends within`,
  startsIn: (phase: Phase): string => `${names.phase[phase]} starts in`,
  lastPhase: 'No later phase today',
  phases: 'Phases of the day',
  afterRandom: 'at random',
  allowedNow: 'Allowed now',
  enter: 'Enter',
  atAuctionOnly: 'At-auction only',
  amend: 'Amend',
  cancel: 'Cancel',
  allowed: 'allowed',
  notAllowed: 'not allowed',
}

export const simulation = {
  controls: 'Simulation',
  pause: 'Pause',
  resume: 'Resume',
  paused: 'Paused',
  speed: 'Speed',
  times: (speed: number): string => `${speed}×`,
  nextPhase: 'Next phase',
  ended: 'The simulated day has ended.',
  restart: 'Restart',
  restartTitle: 'Restart this market?',
  discards: (orders: number): string => `This discards the running market, with your ${plural(orders, 'order')}.`,
  newShort: 'New…',
  newTitle: 'New simulation',
  newHint: 'The date chooses the rules. The same date and seed give the same market again.',
  date: 'Trading date',
  seed: 'Seed',
  start: 'Start',
  open: 'Open…',
  openTitle: 'Open this scenario?',
  openConfirm: 'Open',
  scenarioFile: 'Scenario file',
  cannotOpen: 'The scenario was not opened',
  untouched: 'The running market is as it was.',
  back: 'Back',
  close: 'Close',
}

export const shell = {
  simulated: 'SIMULATED',
  simulatedHint: 'No order entered here reaches an exchange.',
  rulesOf: (date: string): string => `Rules of ${date}`,
  seed: (seed: number): string => `Seed ${seed}`,
  broker: (broker: string): string => `Broker ${broker}`,
  charts: 'Charts by TradingView',
  connecting: 'Connecting to the market…',
  lost: 'The connection to the market is lost. What you see is stale, and no order can be sent. Trying again…',
  stopped: (detail: string): string => `The market has stopped on an error, and no order can be sent: ${detail}`,
  notSent: 'There is no connection to the market.',
  unanswered: 'The connection dropped before the market answered. Check Orders before you send it again.',
  invalid: (detail: string): string => `The market did not understand the request: ${detail}`,
}
