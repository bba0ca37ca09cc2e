import { randomBytes } from 'node:crypto'
import { isDeepStrictEqual } from 'node:util'
import { inputError } from '#shared/protocol/problem'
import { LOOPBACK } from '#shared/protocol/room'
import { text } from '#shared/text/catalogue'
import { between, readOption } from '../../adapters/documents/values'
import { yamlText } from '../../adapters/documents/yaml-text'
import { EXCHANGE_ID } from '../../adapters/fix/codes'
import { DIALECTS, type Dialect, isOcg } from '../../adapters/fix/dialect'
import { Acceptor, type Memberships } from '../../adapters/fix/exchange/acceptor'
import { PASSWORD_VARIABLE } from '../../adapters/fix/password'
import { address, LINK_FORMAT, readMemberships } from '../../adapters/link/link-file'
import { Broadcast, type BroadcastPlan } from '../../adapters/omd/exchange/broadcast'
import { CHANNEL } from '../../adapters/omd/exchange/retransmitter'
import type { OpeningOptions } from '../../adapters/scenario/opening-options'
import type { MarketHost } from '../../host/market/market-host'
import { type Address, formatAddress, isMulticast, MAX_PORT } from '../../platform/address'
import { writeResult } from '../../platform/output-file'
import { readUserFile } from '../../platform/user-file'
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
type Given = Readonly<Partial<Record<Flag | keyof OpeningOptions | 'host', string>>>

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
  /** The password of the default session, used when there are no `memberships`. */
  readonly password: string
  readonly omd: BroadcastPlan | undefined
  readonly link: string | undefined
  /** The files that the link must not replace. */
  readonly inputs: readonly (string | undefined)[]
}

/** Reads the options before any port is opened, so that a mistake leaves nothing running. */
export function exchangePlan(given: Given): ExchangePlan {
  for (const [flag, needed] of Object.entries(NEEDS) as [Flag, Flag][])
    if (given[flag] !== undefined && given[needed] === undefined)
      throw new UsageError(text.commandLine.needsFlag(flag, needed))
  const host = given.host || LOOPBACK
  const [fix, retransmission] = (['fix', 'omd-retransmission'] as const).map((flag) =>
    readOption(flag, given[flag], between(0, MAX_PORT)),
  )
  const [a, b, refresh] = (['omd', 'omd-b', 'omd-refresh'] as const).map((flag) =>
    readOption(flag, given[flag], address),
  )
  const lines = [a ?? [], b ?? []].flat()
  const beyondLines = a && {
    ...a,
    port: (Math.max(a.port, b?.host === a.host && b.port === a.port + 1 ? b.port : 0) % MAX_PORT) + 1,
  }
  const named = [...lines, refresh ?? []].flat().map(formatAddress)
  const twice = named.find((each, index) => named.indexOf(each) < index)
  if (twice) throw inputError({ cause: 'repeated-value', field: 'address', value: twice })
  return {
    fix: fix === undefined ? undefined : { host, port: fix },
    memberships: given['fix-sessions'] === undefined ? undefined : readMemberships(readUserFile(given['fix-sessions'])),
    password: process.env[PASSWORD_VARIABLE] || randomBytes(9).toString('base64url'),
    omd: a &&
      beyondLines && {
        lines,
        refresh: refresh ?? beyondLines,
        retransmission: { host, port: retransmission ?? a.port },
      },
    link: given['write-link'],
    inputs: [given.file, given['fix-sessions'], given.attach, given.accounts, given.holdings, given.cert, given.key],
  }
}

/** One session, in either dialect, for the scenario's own dealer. */
function usualMemberships(broker: string, password: string): Memberships {
  return { members: Object.values(DIALECTS).map((dialect) => ({ compId: `CO${broker}`, broker, password, dialect })) }
}

function dialectFields(dialect: Dialect): object {
  const [name, { beginString: _, ...mapping }] = [isOcg(dialect) ? 'ocg-c' : 'fix-4.4', dialect] as const
  return { dialect: name, mapping: isDeepStrictEqual(dialect, DIALECTS[name]) ? undefined : mapping }
}

/** The link file that attaches a terminal to this host, as its first session. */
function linkText(omd: BroadcastPlan, fix: Address | undefined, { members: [member] }: Memberships): string {
  const { lines, refresh, retransmission } = omd
  const reachable = (at: Address): string => formatAddress(at.host === '0.0.0.0' ? { ...at, host: LOOPBACK } : at)
  const { compId, broker, password, dialect } = member ?? {}
  return yamlText({
    format: LINK_FORMAT,
    omd: {
      channels: [{ id: CHANNEL, lines: lines.map(formatAddress), refresh: [formatAddress(refresh)] }],
      retransmission: { address: reachable(retransmission), username: compId?.slice(0, 12) },
      interface: lines.some(isMulticast) ? retransmission.host : undefined,
    },
    fix: fix && dialect && { address: reachable(fix), compId, broker, password, ...dialectFields(dialect) },
  })
}

/** Opens the requested ports. Returns the text to show the operator. */
export async function openExchangePorts(plan: ExchangePlan, marketHost: MarketHost): Promise<string[]> {
  const words = text.commandLine
  const memberships = plan.memberships ?? usualMemberships(marketHost.live.market.scenario.dealer, plan.password)
  const told: string[] = []
  const acceptor = plan.fix && new Acceptor(memberships, marketHost)
  if (plan.fix && acceptor) {
    marketHost.services.push(acceptor)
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
  const broadcast = await Broadcast.open(plan.omd, marketHost)
  marketHost.services.push(broadcast)
  const omd = { ...plan.omd, retransmission: broadcast.retransmission }
  told.push(words.omdAt(omd.lines.map(formatAddress), formatAddress(omd.refresh), formatAddress(omd.retransmission)))
  if (plan.link !== undefined) writeResult(plan.link, linkText(omd, acceptor?.address, memberships), plan.inputs, 0o600)
  return told
}
