import type { TraineeActionKind } from '../../market/lesson'
import type { LinkError } from '../../protocol/messages'
import type { Role } from '../../protocol/role'
import { count } from '../format/numbers'
import { plural } from './grammar'

export const room = {
  title: 'Room',
  roles: { instructor: 'Instructor', dealer: 'Dealer', observer: 'Observer' } satisfies Record<Role, string>,
  onlyInstructor: 'Only an instructor sees the room.',
  closed: 'Nobody else can join until you host the room.',
  openAt: (origin: string): string => `Hosting at ${origin}`,
  exposed:
    'Without TLS, anyone on this network can read the links and the orders. Start with --cert and --key to prevent it.',
  host: 'Host…',
  hostTitle: 'Host this market',
  hostNow: 'Host',
  stopHosting: 'Stop hosting',
  stopLines: ['Every seat is disconnected. Their orders stay in the market.'],
  address: 'Reachable from',
  thisComputer: 'This computer only',
  network: (address: string): string => `The network, at ${address}`,
  port: 'Port',
  anyPort: 'any free one',
  addSeats: 'Add seats…',
  addTitle: 'Add seats',
  names: 'Names, one on each line',
  badName: 'Give at least one name. Each may have up to 40 characters.',
  role: 'Role',
  add: 'Add',
  seats: 'Seats',
  noSeats: 'There are no seats yet. Add one for each trainee, and send them its link.',
  online: 'Online',
  offline: 'Offline',
  refusals: 'Refusals',
  positions: 'Positions',
  copyLink: 'Copy link',
  copyLinkOf: (name: string): string => `Copy the link of ${name}`,
  copyAll: 'Copy all links',
  copied: 'Copied.',
  newLink: 'New link',
  newLinkFor: (name: string): string => `New link for ${name}`,
  newLinkLines: ['The old link stops working at once. The seat keeps its orders.'],
  remove: 'Remove',
  removeSeat: (name: string): string => `Remove ${name}`,
  removeLines: ['The link stops working at once, and the seat leaves the debrief. Its orders stay in the market.'],
  earlierLink: 'The earlier link still works.',
  linkOf: (name: string): string => `Link of ${name}`,
  chooseSeat: 'Choose a seat to follow its orders.',
  ordersOf: (name: string): string => `Orders of ${name}`,
  noOrders: 'No orders yet.',
  realFeed: 'Trainees see only a real feed',
  realFeedHint: "They get totals by price and the broker queue, but no other order's size or time.",
  withheld: 'A real feed does not show this.',
  queued: 'In the queue.',
  headline: 'A headline for every seat',
  broadcast: 'Broadcast',
  news: 'News',
  dismiss: 'Dismiss',
  inject: 'Inject…',
  injectTitle: (code: string): string => `Inject an event in ${code}`,
  injectNow: 'Inject',
  event: 'Event',
  events: {
    'large-order': 'A large order',
    shock: 'A price shock',
    suspend: 'A suspension',
    resume: 'A resumption',
    raised: 'Typhoon signal 8 is raised',
    lowered: 'Typhoon signal 8 is lowered',
  },
  atMarket: 'at the market',
  percent: 'Per cent, such as -8',
  badPercent: (most: number): string => `Give a percentage from -${most} to ${most}, other than 0.`,
  shockHint: 'A simulated client trades up to that price, as far as the limits and the volatility control allow.',
  weatherIgnored: 'On this date the market stays open in severe weather, so the signal is only shown.',
  saveLesson: 'Save as a lesson',
}

export const link = {
  error(error: LinkError): string {
    switch (error.cause) {
      case 'dropped':
        return 'The connection to the market is lost.'
      case 'silent':
        return 'The host is not responding.'
      case 'working':
        return 'The host is still working on your request.'
      case 'gap':
        return 'A message from the host went missing.'
      case 'refused':
        return 'The host does not accept this link. It may have been replaced.'
      case 'removed':
        return 'The instructor has withdrawn this link.'
      case 'displaced':
        return 'This seat is open in too many other windows.'
      case 'sealed':
        return 'The system would not unlock the saved link.'
      case 'version':
        return `The host speaks protocol ${error.version}. Use the same release of Uncross at both ends.`
      case 'unreachable':
        return `The host cannot be reached (${error.systemCode}).`
      case 'untrusted':
        return `The host's certificate is not trusted (${error.systemCode}).`
    }
  },
  stale: 'What you see is stale, and no order can be sent.',
  retrying: 'Trying again…',
  unknown: 'Unknown',
  unknownStory: 'The connection failed while it was on its way. The host will say whether it arrived.',
  unknownCount: (requests: number): string =>
    `The result of ${plural(requests, 'request')} is unknown until the host answers.`,
  title: 'Connect to a market',
  address: 'Link',
  addressHint: 'Paste the whole link that the instructor or uncross serve gave you.',
  badLink: 'That is not a whole link. It looks like http://host:port/?secret=…',
  unencrypted: 'This link has no TLS, so anyone on the network can read it and your orders.',
  save: 'Remember this link',
  cannotSave: 'This computer has no keyring, so links are not remembered.',
  connect: 'Connect',
  connectTo: (host: string): string => `Connect to ${host}`,
  forget: 'Forget',
  forgetOne: (host: string): string => `Forget ${host}`,
  connected: (host: string): string => `Connected to ${host}`,
  disconnect: 'Disconnect',
}

export const lessons = {
  title: 'Lessons',
  lesson: 'Lesson',
  begin: 'Begin',
  start: 'Start',
  startOne: (title: string): string => `Start: ${title}`,
  briefing: 'Briefing',
  instruction: "The client's instruction",
  endsAt: (time: string): string => `The lesson ends at ${time}.`,
  paceHint: 'Next phase skips the waiting, and stops for news or a cooling-off.',
  instructorStarts: 'The instructor runs the clock.',
  debrief: 'Debrief',
  soFar: 'The lesson is not over, so these marks cover only what has happened so far.',
  you: 'You',
  results: 'Results',
  score: 'Score',
  scored: (score: number): string => (score === 100 ? 'Passed: 100%' : `Not passed: ${score}%`),
  check: 'Check',
  passed: 'Passed',
  failed: 'Failed',
  found: 'Found',
  actions: {
    entered: 'Entered',
    amended: 'Amended to',
    cancelled: 'Cancelled',
    activated: 'Activated',
    reported: 'Reported',
    filled: 'Filled',
    resting: 'In the book',
    refused: 'Refusals',
  } satisfies Record<TraineeActionKind, string>,
  shortfall: (action: string, found: number, least: number, most: number | null): string =>
    found === 0 && least === 1
      ? 'This was not done.'
      : `${action}: ${count(found)}. ${found < least ? `Needed: ${count(least)}` : `Allowed: ${count(most ?? 0)}`}.`,
  fills: 'Fills against the auction',
  noFills: 'Nothing filled.',
  auction: 'Auction',
  gain: 'Against the auction, HK$',
  mistakes: 'Mistakes',
  objections: 'Refused or cancelled by the market',
  noMistakes: 'Nothing.',
  show: 'Show',
  showAt: (time: string): string => `Show ${time} in the replay`,
  exportResults: 'Export results',
  again: 'Play again',
  bySolution: 'Played by its solution',
  soundness: (solved: number, idle: number): string => `The solution scores ${solved}%, and doing nothing ${idle}%.`,
  noSolution: (idle: number): string => `There is no solution to try. Doing nothing scores ${idle}%.`,
  writeBriefing: 'Write here what the trainee should know beforehand.',
  writeDebrief: 'Write here what the trainee should take away.',
  savedComment:
    'Saved from a played market. Edit the words and the checks, then try it with: uncross check-lesson FILE',
}

export const start = {
  button: 'Home',
  title: 'What would you like to do?',
  deal: 'Deal',
  dealHint: 'Enter orders in a simulated market, under the rules of any date.',
  thisMorning: 'Stay in this market',
  train: 'Train',
  trainHint: 'Take a lesson alone, or run a room of trainees.',
  investigate: 'Investigate',
  investigateHint: "Check a client's order against the market's prices, or replay a day.",
  showAtLaunch: 'Show this at launch',
}
