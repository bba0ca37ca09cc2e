import { formatMoney, type Money, NO_MONEY } from '#shared/market/money'
import { formatTime } from '#shared/market/time'
import { CHARGE_RATES, type ChargeName } from '#shared/rules/charges'
import type { Catalogue } from '#shared/text/catalogue'
import { netAmount } from '../../oms/end-of-day/amounts'
import { type Booking, hasEstimatedDuty } from '../../oms/end-of-day/bookings'
import { dayBookings, type ReportedDay } from '../../oms/end-of-day/day-report'
import { type DayColumns, daySheet } from './day-sheet'
import { type Cell, figure, type Sheet } from './sheet-file'

function moneyCell(amount: Money | null): Cell {
  return amount && figure(formatMoney(amount))
}

/** What a reader must know about a booking's figures. */
export function caveatOf(booking: Booking, { endOfDay: { backOffice } }: Catalogue): string | null {
  if (booking.currency === null) return backOffice.unknownTerms
  if (booking.charges === null) return backOffice.future
  return hasEstimatedDuty(booking) ? backOffice.estimatedDuty(booking.currency) : null
}

/** Every charge has a column on every date, so that the layout never changes. */
export function backOfficeSheet(day: ReportedDay, words: Catalogue): Sheet {
  const { columns, names, preview } = words
  const { headings, backOffice, house } = words.endOfDay
  const chargeColumns: DayColumns<Booking> = (Object.keys(CHARGE_RATES) as ChargeName[]).map((name) => [
    preview.chargeNames[name],
    ({ charges }) => moneyCell(charges && (charges.get(name) ?? NO_MONEY)),
  ])
  const all: DayColumns<Booking> = [
    [headings.kind, ({ kind }) => backOffice.kinds[kind]],
    [headings.account, ({ account }) => account ?? house],
    [headings.accountName, ({ client }) => client?.name || null],
    [headings.bcan, ({ client }) => client?.bcan],
    [headings.reference, ({ reference }) => reference],
    [headings.block, ({ block }) => block],
    [columns.broker, ({ broker }) => broker],
    [columns.order, ({ fill }) => fill?.order],
    [columns.side, ({ side }) => names.side[side]],
    [columns.code, ({ code }) => code],
    [headings.instrument, ({ terms }) => terms?.name],
    [headings.tradeId, ({ fill }) => fill?.execId],
    [headings.counterparty, ({ fill }) => fill?.counterparty],
    [columns.time, ({ fill }) => fill && formatTime(fill.at)],
    [columns.qty, ({ qty }) => figure(qty)],
    [columns.price, ({ price }) => figure(price)],
    [columns.consideration, ({ consideration }) => moneyCell(consideration)],
    ...chargeColumns,
    [headings.commission, ({ commission }) => moneyCell(commission)],
    [headings.net, (booking) => moneyCell(netAmount(booking.side, booking))],
    [headings.currency, ({ currency }) => currency],
    [headings.tradeDate, () => day.date],
    [headings.settlementDate, ({ settles }) => settles],
    [headings.note, (booking) => (booking.kind === 'block-transfer' ? backOffice.transfer : caveatOf(booking, words))],
  ]
  return { ...daySheet(backOffice.title, day, dayBookings(day), all, words), isForImport: true }
}
