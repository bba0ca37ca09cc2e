import type { Price } from '#shared/market/price'
import { MINUTE, type Time } from '#shared/market/time'
import type { BoardRow } from './board-row'

/** The most urgent is first. */
export const ALERTS = ['will-miss', 'outside-band', 'large-share', 'iep-jump'] as const
export type Alert = (typeof ALERTS)[number]

/** In per cent. Zero turns an alert off. */
export interface Thresholds {
  readonly shareAlert: number
  readonly jumpAlert: number
}

/** The IEPs of the last minute, each with the time when it was last seen. The newest is last. */
export type RecentIeps = readonly { readonly price: Price; readonly at: Time }[]

export interface AlertedRow extends BoardRow {
  readonly alerts: readonly Alert[]
  /** The IEP's largest move in the last minute, in per cent. */
  readonly jump: number
}

export function withLatestIep(recent: RecentIeps, { isOn, quoted }: BoardRow, now: Time): RecentIeps {
  const price = isOn ? quoted.indicative?.price : undefined
  const kept = recent.filter((each) => isOn && each.price !== price && each.at <= now && now - each.at <= MINUTE)
  return price === undefined ? kept : [...kept, { price, at: now }]
}

function jumpOf(recent: RecentIeps, iep: Price | undefined): number {
  const moves = iep === undefined ? [] : recent.map(({ price }) => (100 * (iep - price)) / price)
  return moves.reduce((largest, move) => (Math.abs(move) > Math.abs(largest) ? move : largest), 0)
}

/** Early in an auction nothing crosses, and every order would miss. That is news only when time is running out. */
function willMiss({ misses, cannotSend, quoted, times }: BoardRow, now: Time): boolean {
  const hasPrice = quoted.indicative !== null
  return cannotSend > 0 || (misses > 0 && (hasPrice || (times?.cancelUntil ?? now) - now <= MINUTE))
}

export function withAlerts(
  row: BoardRow,
  recent: RecentIeps,
  now: Time,
  { shareAlert, jumpAlert }: Thresholds,
): AlertedRow {
  const jump = jumpOf(recent, row.quoted.indicative?.price)
  const holds: Readonly<Record<Alert, boolean>> = {
    'will-miss': willMiss(row, now),
    'outside-band': row.outsideBand > 0,
    'large-share': shareAlert > 0 && (row.share ?? 0) > shareAlert,
    'iep-jump': jumpAlert > 0 && Math.abs(jump) >= jumpAlert,
  }
  const takesPart = row.isOn && row.buy + row.sell > 0
  return { ...row, jump, alerts: takesPart ? ALERTS.filter((alert) => holds[alert]) : [] }
}

/** A more urgent alert outweighs all the lesser ones together. Quantities are left out, so that rows seldom move. */
export function attentionOf({ alerts, isOn, buy, sell }: AlertedRow): number {
  const weight = alerts.reduce((sum, alert) => sum + 2 ** (ALERTS.length + 1 - ALERTS.indexOf(alert)), 0)
  return weight + (buy + sell === 0 ? 0 : isOn ? 2 : 1)
}

export function byAttention(rows: readonly AlertedRow[]): AlertedRow[] {
  return rows
    .map((row) => ({ row, attention: attentionOf(row) }))
    .sort((a, b) => b.attention - a.attention || (a.row.code < b.row.code ? -1 : 1))
    .map(({ row }) => row)
}

export interface NewAlerts {
  readonly alert: Alert
  readonly codes: readonly string[]
}

/** The alerts that are not yet in `raised`, by kind. They are added to it, so each is raised once in an auction. */
export function takeNewAlerts(rows: readonly AlertedRow[], raised: Set<string>): NewAlerts[] {
  return ALERTS.flatMap((alert) => {
    const keyOf = ({ code, times }: AlertedRow): string => `${times?.auction} ${alert} ${code}`
    const fresh = rows.filter((row) => row.alerts.includes(alert) && !raised.has(keyOf(row)))
    for (const row of fresh) raised.add(keyOf(row))
    return fresh.length > 0 ? { alert, codes: fresh.map(({ code }) => code) } : []
  })
}
