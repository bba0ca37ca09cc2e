import { randomBytes } from 'node:crypto'
import { stringify } from 'yaml'
import { LOOPBACK } from '#shared/protocol/room'
import { text } from '#shared/text/catalogue'
import { readUserFile } from '../files/decode'
import { address, LINK_FORMAT, readMemberships } from '../files/link-file'
import { writeResult } from '../files/output-file'
import { between, readOption } from '../files/values'
import { EXCHANGE_ID } from '../fix/codes'
import { DIALECTS, isOcg } from '../fix/dialect'
import { Acceptor, type Memberships } from '../fix/exchange/acceptor'
import { PASSWORD_VARIABLE } from '../fix/password'
import { type Address, formatAddress, isMulticast, MOST_PORT } from '../network/address'
import { Broadcast, type BroadcastPlan } from '../omd/exchange/broadcast'
import { CHANNEL } from '../omd/exchange/retransmitter'
import type { Stage } from '../venues/stage'
import { UsageError } from './usage-error'

export const EXCHANGE_FLAGS = {
  fix: { type: 'string' },
  'fix-sessions': { type: 'string' },
  omd: { type: 'string' },
  'omd-b': { type: 'string' },
  'omd-refresh': { type: 'string' },
  'omd-retransmission': { type: 'string' },
  'write-link': { type: 'string' },
} as const

type Flag = keyof typeof EXCHANGE_FLAGS
type Given = Readonly<Partial<Record<Flag | 'host', string>>>

const NEEDS: Readonly<Partial<Record<Flag, Flag>>> = {
  'fix-sessions': 'fix',
  'omd-b': 'omd',
  'omd-refresh': 'omd',
  'omd-retransmission': 'omd',
  'write-link': 'omd',
}

export interface ExchangePlan {
  readonly fix: Address | undefined
  readonly memberships: Memberships | undefined
  readonly omd: BroadcastPlan | undefined
  readonly link: string | undefined
}

/** Read before anything is opened, so that a slip costs nothing. */
export function exchangePlan(given: Given): ExchangePlan {
  for (const [flag, needed] of Object.entries(NEEDS) as [Flag, Flag][])
    if (given[flag] !== undefined && given[needed] === undefined)
      throw new UsageError(text.commandLine.needsFlag(flag, needed))
  const host = given.host || LOOPBACK
  const [fix, retransmission] = (['fix', 'omd-retransmission'] as const).map((flag) =>
    readOption(flag, given[flag], between(0, MOST_PORT)),
  )
  const [a, b, refresh] = (['omd', 'omd-b', 'omd-refresh'] as const).map((flag) =>
    readOption(flag, given[flag], address),
  )
  return {
    fix: fix === undefined ? undefined : { host, port: fix },
    memberships: given['fix-sessions'] === undefined ? undefined : readMemberships(readUserFile(given['fix-sessions'])),
    omd: a && {
      lines: b ? [a, b] : [a],
      refresh: refresh ?? { ...a, port: (a.port % MOST_PORT) + 1 },
      retransmission: { host, port: retransmission ?? a.port },
    },
    link: given['write-link'],
  }
}

/** One session, in either dialect, for the scenario's own dealer. */
function usualMemberships(broker: string): Memberships {
  const password = process.env[PASSWORD_VARIABLE] || randomBytes(9).toString('base64url')
  return { members: Object.values(DIALECTS).map((dialect) => ({ compId: `CO${broker}`, broker, password, dialect })) }
}

/** The link file that attaches a terminal to this host, as its first session. */
function linkText(omd: BroadcastPlan, fix: Address | undefined, { members: [member] }: Memberships): string {
  const { lines, refresh, retransmission } = omd
  const reachable = (at: Address): string => formatAddress(at.host === '0.0.0.0' ? { ...at, host: LOOPBACK } : at)
  const { compId, broker, password, dialect } = member ?? {}
  return stringify({
    format: LINK_FORMAT,
    omd: {
      channels: [{ id: CHANNEL, lines: lines.map(formatAddress), refresh: [formatAddress(refresh)] }],
      retransmission: { address: reachable(retransmission), username: compId?.slice(0, 12) },
      interface: lines.some(isMulticast) ? retransmission.host : undefined,
    },
    fix: fix &&
      dialect && { address: reachable(fix), dialect: isOcg(dialect) ? 'ocg-c' : 'fix-4.4', compId, broker, password },
  })
}

/** Opens the ports that were asked for. Returns what to tell the operator. */
export async function openExchangeEnd(plan: ExchangePlan, stage: Stage): Promise<string[]> {
  const words = text.commandLine
  const memberships = plan.memberships ?? usualMemberships(stage.live.market.scenario.dealer)
  const told: string[] = []
  const acceptor = plan.fix && new Acceptor(memberships, stage)
  if (plan.fix && acceptor) {
    stage.services.push(acceptor)
    await acceptor.open(plan.fix)
    const [member] = plan.memberships ? [] : memberships.members
    told.push(words.fixAt(formatAddress(acceptor.address), EXCHANGE_ID))
    if (member)
      told.push(
        words.fixLogon(
          member.compId,
          member.broker,
          process.env[PASSWORD_VARIABLE] ? `$${PASSWORD_VARIABLE}` : member.password,
        ),
      )
  }
  if (!plan.omd) return told
  const broadcast = await Broadcast.open(plan.omd, stage)
  stage.services.push(broadcast)
  const omd = { ...plan.omd, retransmission: broadcast.retransmission }
  told.push(words.omdAt(omd.lines.map(formatAddress), formatAddress(omd.refresh), formatAddress(omd.retransmission)))
  if (plan.link !== undefined) writeResult(plan.link, linkText(omd, acceptor?.address, memberships), [], 0o600)
  return told
}
