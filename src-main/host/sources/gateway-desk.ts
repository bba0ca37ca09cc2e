import type { IsoDate } from '#shared/market/date'
import type { Time } from '#shared/market/time'
import { InputError } from '#shared/protocol/problem'
import type { Gateway } from '../../adapters/fix/terminal/initiator'
import { Route } from '../../adapters/fix/terminal/route'
import type { DeskRecord, MarketSnapshot } from '../../history/desk-record'
import type { HeldOrder } from '../../history/held-order'
import { DeskLog } from '../../history/journal/desk-log'
import type { LimitsOf } from '../../oms/checks/risk-check'
import type { Blotter } from '../../oms/desk/blotter'
import { Desk } from '../../oms/desk/desk'
import { type DeskJournal, snapshotOf } from '../../oms/desk/execution-venue'
import { Oms } from '../../oms/oms'
import type { WallClock } from '../../platform/market-clock'
import { type GatewayFeed, GatewayVenue } from './gateway-venue'

interface GatewaySetup {
  readonly gateway: Gateway
  /** Of the FIX store. The desk's log is kept beside it. */
  readonly path: string
  readonly date: IsoDate
  readonly feed: GatewayFeed
  readonly wall: WallClock
  readonly limitsOf: LimitsOf
}

/** One trading day on a FIX gateway: the session, the firm's own records, and the OMS that joins them. */
export class GatewayDesk implements DeskJournal {
  readonly desk: Desk = new Desk((code, line) => this.recordMarket(code, line))
  readonly blotter: Blotter
  readonly route: Route
  readonly oms: Oms
  private readonly log: DeskLog
  /** By order id. The gateway knows an account only by its BCAN, and a block by none. */
  private readonly accounts: Map<string, string | undefined> = new Map()
  private readonly broker: string
  private venue: GatewayVenue | null = null

  constructor({ gateway, path, date, feed, wall, limitsOf }: GatewaySetup) {
    this.broker = gateway.broker
    this.blotter = this.desk.addBlotter(gateway.broker)
    this.log = new DeskLog(path.replace(/\.fix$/, '.desk'))
    try {
      for (const record of this.log.records) {
        this.desk.apply(record)
        this.noteAccount(record)
      }
      this.route = new Route(gateway, path, wall, { blotter: this.blotter, accounts: this.accounts })
    } catch (error) {
      this.log.close()
      throw error
    }
    for (const id of this.accounts.keys()) this.route.avoidId(id)
    this.venue = new GatewayVenue(this.route, this.desk, date, feed, () => this.sync())
    this.oms = new Oms(this.desk, this.venue, this, limitsOf)
  }

  write(record: DeskRecord): void {
    this.log.append(record)
    this.noteAccount(record)
  }

  writeHeld(held: HeldOrder): void {
    this.writeOwn({ kind: 'held', held, ...this.origin() })
  }

  /** `sync` waits for the disk, once for a whole batch or before an order leaves. */
  flush(): void {}

  sync(): void {
    this.log.sync()
  }

  close(): void {
    this.route.close()
    this.log.close()
  }

  private origin(): { readonly at: Time; readonly broker: string; readonly user: null } {
    return { at: this.oms.venue.now, broker: this.broker, user: null }
  }

  /** It also goes into the desk's own list, so that records have the same numbers after a restart. */
  private writeOwn(record: DeskRecord): void {
    this.log.append(record)
    this.desk.log.push(record)
  }

  private noteAccount(record: DeskRecord): void {
    if (record.kind === 'request' && record.id !== undefined && 'order' in record.request)
      this.accounts.set(record.id, record.request.order.account)
  }

  /** The feed is not stored, so the prices at each report are written down. There are none while the store is read back. */
  private recordMarket(code: string, historyLine: number): MarketSnapshot | null {
    const instrument = this.venue?.instrument(code)
    if (!instrument) return null
    const market = snapshotOf(instrument)
    try {
      this.writeOwn({ kind: 'market', historyLine, market, ...this.origin() })
    } catch (error) {
      // The report itself is in the FIX store, and must reach the blotter even if the disk is now full.
      if (!(error instanceof InputError)) throw error
    }
    return market
  }
}
