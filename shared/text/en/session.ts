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
  halted: 'This instrument is',
  called: 'Called',
  noSession: 'Delayed by the weather',
  phases: 'Phases of the day',
  by: (latest: string): string => `by ${latest}`,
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
  discards: (orders: number): string =>
    `This ends the running market, with your ${plural(orders, 'order')}. Its journal is kept.`,
  discardsRoom: (trainees: number): string =>
    `This ends the running market, with the orders of ${plural(trainees, 'trainee')}. Its journal is kept.`,
  newShort: 'New…',
  newTitle: 'New simulation',
  newHint: 'The date chooses the rules. The same date and seed give the same market again.',
  date: 'Trading date',
  seed: 'Seed',
  startAt: 'Start at',
  fromTheStart: 'before the open',
  timetable: 'Timetable',
  byDate: 'As on that date',
  start: 'Start',
  open: 'Open…',
  openTitle: 'Open this scenario?',
  openConfirm: 'Open',
  anyFile: 'Scenario, journal or order log',
  openFiles: 'Open files',
  saveFile: 'Save the file',
  saved: (name: string): string => `Saved ${name}.`,
  cannotSave: 'The file was not saved',
  notSaved: (name: string): string =>
    `${name} could not be written. The folder may be read-only, the disk full, or the file open in another program. Try another place.`,
  cannotOpen: 'The file was not opened',
  oneAtATime: 'Open one file at a time, or one order log with its scenario.',
  untouched: 'The running market has not changed.',
  back: 'Back',
  close: 'Close',
}

export const shell = {
  simulated: 'SIMULATED',
  andMore: (more: number): string => `${more} more under Messages`,
  simulatedHint: 'No order entered here reaches an exchange.',
  seed: (seed: number): string => `Seed ${seed}`,
  broker: (broker: string): string => `Broker ${broker}`,
  charts: 'Charts by TradingView',
  connecting: 'Connecting to the market…',
  stopped: (detail: string): string => `The market has stopped on an error, and no order can be sent: ${detail}`,
  notSent: 'There is no connection to the market.',
  unanswered: 'The connection dropped before the market answered. Check Orders before you send it again.',
  tooLong: (length: number, most: number): string => `A field has ${length} characters, and the most is ${most}.`,
  tooMany: (length: number, most: number): string => `A list has ${length} entries, and the most is ${most}.`,
  unusable: (value: string): string => `"${value}" cannot be used here.`,
  stillWaiting: 'The market has not answered that yet.',
  invalid: (detail: string): string => `The market did not understand the request: ${detail}`,
}

export const workspace = {
  title: 'Workspace',
  names: { dealer: 'Dealer', futures: 'Futures', trainer: 'Trainer', support: 'Support', room: 'Room' },
  close: (title: string): string => `Close ${title}`,
  panels: 'Panels',
  empty: 'Every panel is closed. Open one with Panels, below.',
  failed: 'This panel has failed. The market and your orders are not affected: close it and open it again.',
  notListed: (code: string): string => `This market does not list ${code}.`,
}
