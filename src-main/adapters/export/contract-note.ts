import { present } from '#shared/market/assert'
import { CURRENCIES, type Currency } from '#shared/market/currency'
import { averageOf } from '#shared/market/execution-quality'
import type { Language } from '#shared/market/language'
import { formatMoney, type Money } from '#shared/market/money'
import { formatSecond } from '#shared/market/time'
import { CATALOGUES, type Catalogue } from '#shared/text/catalogue'
import { money } from '#shared/text/en/desk-refusals'
import { count, grouped } from '#shared/text/format/numbers'
import type { DeskDay } from '../../oms/desk/desk-day'
import { type Amounts, netAmount, sumOf, totalOf } from '../../oms/end-of-day/amounts'
import type { Booking, ClientDealings } from '../../oms/end-of-day/bookings'
import { caveatOf } from './back-office-sheet'
import pageStyle from './client-report.css?raw'
import noteStyle from './contract-note.css?raw'
import { element, type Markup, page } from './markup'

export interface NoteContext extends Pick<DeskDay, 'date' | 'now' | 'isSimulated'> {
  readonly isProvisional: boolean
  /** For an account that the desk has no record of. */
  readonly language: Language
}

function amountText(amount: Money): string {
  return grouped(formatMoney(amount))
}

function pair(label: string, value: string, row: string = 'tr'): Markup {
  return element(row, element('th', label), element('td', value))
}

function netRow(net: Money, currency: Currency, { endOfDay: { contractNote } }: Catalogue): Markup {
  return pair(net.isNeg() ? contractNote.pay : contractNote.receive, money(formatMoney(net.abs()), currency), 'tr.net')
}

/** The bookings of each order. An allocation stands alone. */
function byOrder(bookings: readonly Booking[]): Booking[][] {
  const orders = new Map<unknown, Booking[]>()
  for (const booking of bookings) {
    const { broker, side, reference, fill } = booking
    const key = fill ? JSON.stringify([broker, side, reference ?? [fill.order]]) : booking
    if (!orders.get(key)?.push(booking)) orders.set(key, [booking])
  }
  return [...orders.values()]
}

/** An allocation shows nothing of the block but its average price, because the rest is other clients' business. */
function tradesTable(bookings: readonly Booking[], total: Amounts, { columns, endOfDay }: Catalogue): Markup {
  const { headings, contractNote } = endOfDay
  const figures = (cell: string, ...values: string[]): Markup[] => values.map((each) => element(`${cell}.figure`, each))
  const rows = bookings.map(({ fill, qty, price, consideration }) =>
    element(
      'tr',
      ...(fill ? [element('td.time', formatSecond(fill.at)), element('td', fill.execId ?? '')] : []),
      ...figures('td', count(qty), grouped(price), amountText(consideration)),
    ),
  )
  const isAllocation = bookings[0]?.kind === 'allocation'
  // A future's consideration includes its multiplier, so the average is taken from the prices.
  const paid = sumOf(bookings.map(({ consideration, terms }) => consideration.div(terms?.contract?.multiplier ?? 1)))
  const sums = figures(
    'td',
    count(total.qty),
    grouped(averageOf(paid, total.qty) ?? ''),
    amountText(total.consideration),
  )
  const head = element(
    'tr',
    ...(isAllocation ? [] : [element('th', columns.time), element('th', headings.tradeId)]),
    ...figures('th', columns.qty, isAllocation ? columns.average : columns.price, columns.consideration),
  )
  const totals = rows.length > 1 ? [element('tr.total', element('td', contractNote.total), element('td'), ...sums)] : []
  return element('table.trades', element('thead', head), element('tbody', ...rows, ...totals))
}

function orderSection(bookings: readonly Booking[], words: Catalogue): Markup {
  const [first, total] = [present(bookings[0], 'a booking'), totalOf(bookings)]
  const { side, code, terms, reference, currency, settles, kind, broker } = first
  const { headings, contractNote } = words.endOfDay
  const [net, caveat] = [netAmount(side, total), caveatOf(first, words)]
  const costs = [
    pair(words.columns.consideration, amountText(total.consideration)),
    ...(total.commission ? [pair(headings.commission, amountText(total.commission))] : []),
    ...Array.from(total.charges ?? [], ([name, amount]) => pair(words.preview.chargeNames[name], amountText(amount))),
  ]
  const facts = [
    reference !== undefined && contractNote.reference(reference),
    `${words.columns.broker} ${broker}`,
    currency,
    settles && `${headings.settlementDate} ${words.date(settles)}`,
  ]
  return element(
    'section',
    element('h2', `${contractNote.dealt[side]} ${count(total.qty)} · ${code} ${terms?.name ?? ''}`),
    element('p.soft', facts.filter(Boolean).join(' · ')),
    element(
      'div.order',
      element(
        'div',
        tradesTable(bookings, total, words),
        ...(kind === 'allocation' ? [element('p.soft', contractNote.allocation)] : []),
      ),
      ...(net && currency ? [element('table.amounts', ...costs, netRow(net, currency, words))] : []),
    ),
    ...(caveat ? [element('p.caveat', caveat)] : []),
  )
}

/** One row for each currency. Amounts in different currencies are never added. */
function summarySection(bookings: readonly Booking[], words: Catalogue): Markup[] {
  const rows = CURRENCIES.flatMap((currency) => {
    const nets = bookings.flatMap((each) => (each.currency === currency && netAmount(each.side, each)) || [])
    return nets.length > 0 ? netRow(sumOf(nets), currency, words) : []
  })
  const heading = element('h2', words.endOfDay.contractNote.summary)
  return rows.length > 0 ? [element('section.summary', heading, element('table.amounts', ...rows))] : []
}

/** One self-contained page in the account's language, with no script, font, picture or link. */
export function contractNote({ account, client, bookings }: ClientDealings, context: NoteContext): string {
  const language = client?.language ?? context.language
  const words = CATALOGUES[language]
  const { headings, contractNote: note, source } = words.endOfDay
  const { date, now, isSimulated, isProvisional } = context
  const caveats = [...(isSimulated ? [note.simulated] : []), ...(isProvisional ? [note.provisional] : [])]
  const marks = isSimulated ? [source(isSimulated, isProvisional)] : []
  const orders = byOrder(bookings)
  return page(
    { language, title: [note.title, account, date, ...marks].join(' · '), style: pageStyle + noteStyle },
    element('h1', note.title),
    ...caveats.map((caveat) => element('p.caveat', caveat)),
    element(
      'table.client',
      pair(headings.account, account),
      ...(client?.name ? [pair(headings.accountName, client.name)] : []),
      ...(client?.bcan ? [pair(headings.bcan, client.bcan)] : []),
      pair(headings.tradeDate, words.date(date)),
      pair(note.asAt, formatSecond(now)),
    ),
    ...orders.map((order) => orderSection(order, words)),
    ...(orders.length > 1 ? summarySection(bookings, words) : []),
    element('footer', [...caveats, note.smallPrint(words.date(date))].join(' ')),
  )
}
