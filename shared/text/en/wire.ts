import type { RefusalFacts } from '../../market/refusal'
import type { LinkCount, LinkHealth, LinkState } from '../../protocol/wire'
import { printable } from '../format/sentences'

/** What a gateway said, after what it did. */
export function gatewayText(did: string, { reason, words }: RefusalFacts['gateway']): string {
  return `${did}${reason === null ? '' : ` (${printable(reason)})`}${words === null ? '.' : `: ${printable(words)}`}`
}

export const wire = {
  title: 'Attach to OMD-C and FIX',
  hint: 'A link file names the feed and the gateway. For a rehearsal, uncross serve writes one with --write-link.',
  choose: 'Choose a link file…',
  fileName: 'Link file',
  noFile: 'Choose a link file first.',
  password: 'FIX password',
  passwordHint: 'if the file has none',
  attach: 'Attach',
  detach: 'Detach',
  detachTitle: 'Detach from the market?',
  quitTitle: 'Quit with live orders working?',
  stay: 'Stay',
  detachLines: (orders: number): string[] => [
    orders === 0
      ? 'The feed stops, and any FIX session is logged out.'
      : `The FIX session is logged out. Your working orders (${orders}) are not cancelled, and may still trade.`,
  ],
  attached: 'Attached market',
  live: 'LIVE',
  liveHint: 'This is not the simulator. Orders are real.',
  simulator: 'SIMULATOR',
  simulatorHint: "The other end is Uncross's simulator. No order reaches an exchange.",
  capture: 'CAPTURE',
  captureHint: 'A recorded feed. Nothing can be sent.',
  liveTitle: 'Send a real order?',
  liveLines: (link: string, broker: string): string[] => [
    `${link} does not connect to the simulator. Orders sent as broker ${broker} may trade for real money, and in an auction they may be impossible to cancel.`,
    'You will not be asked again while this link is attached.',
  ],
  sendLive: 'Send live orders',
  awaiting: (link: string): string => `Waiting for the feed in ${link} to define its securities`,
  awaitingHint:
    'A terminal that joins late waits for a whole refresh. If every line stays silent, check the addresses and the interface.',
  feedStale: 'The feed is silent or recovering, so prices may be out of date.',
  onlyCancelling: 'Orders can only be cancelled until the feed recovers.',
  cannotSend: 'Nothing can be sent or cancelled while the FIX session is down.',
  gatewayDown: (why: string | undefined): string =>
    `The FIX session is down${why ? ` (${printable(why)})` : ''}. Nothing can be sent or cancelled. Open orders may still trade, and fills may be missing.`,
  unavailable: 'n/a',
  unavailableHint: 'The feed has not provided this.',
  noPhase: 'Phase',
  undefinedSecurity: 'The feed has not defined this security, so its name, lot and flags are not known.',
  partialDepth: 'Depth incomplete',
  unknownDepth: 'Part of the feed was missed, so this side is not known until a refresh.',
  noOrders: "A feed does not carry anyone's orders. To investigate one, open its FIX log.",
  brokersOnly: "the feed names the brokers at the best price, but no order's size or time",
  noSnapshots: 'The feed does not carry the five snapshots.',
  awaited: { new: 'Sent', amend: 'Amending', cancel: 'Cancelling' },
  awaitedStory: 'The gateway has not answered yet. Do not send it again.',
  tradeCancelled: (qty: string, price: string): string => `Your trade of ${qty} at ${price} has been cancelled.`,
  unaccounted: (seq: number): string =>
    `FIX message ${seq} could not be read, or does not agree with the trades reported. Check this order with your broker.`,
  sameAsUnanswered: (id: string): string =>
    `Sent as order ${id}, which the gateway has not answered. This would be a second one.`,
  health: 'Link health',
  noLinks: 'Nothing is attached by OMD-C or FIX.',
  part: 'Link',
  name: 'Name',
  next: 'Next in / out',
  traffic: 'Traffic',
  badInput: 'Bad input',
  parts: {
    channel: 'OMD-C channel',
    line: 'OMD-C line',
    refresh: 'Refresh',
    retransmission: 'Retransmission',
    fix: 'FIX',
  } satisfies Record<LinkHealth['part'], string>,
  states: {
    up: 'Good',
    silent: 'Silent',
    recovering: 'Recovering',
    incomplete: 'Incomplete',
    connecting: 'Connecting',
    down: 'Down',
    idle: 'Ready',
  } satisfies Record<LinkState, string>,
  counts: {
    packets: 'Packets',
    messages: 'Messages',
    sent: 'Sent',
    received: 'Received',
    repeated: 'Repeated',
    outOfOrder: 'Out of order',
    gaps: 'Gaps',
    retransmitted: 'Retransmitted',
    resent: 'Resent',
    refreshes: 'Refreshes',
    unknown: 'Unknown type',
    lost: 'Lost',
    truncated: 'Truncated',
    oversized: 'Oversized',
    inconsistent: 'Inconsistent',
    garbled: 'Bad checksum or length',
    rejected: 'Rejected',
  } satisfies Record<LinkCount, string>,
}
