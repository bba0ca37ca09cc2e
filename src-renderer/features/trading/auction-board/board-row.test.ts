import { describe, expect, test } from 'vitest'
import { clock } from '#shared/market/time'
import { timetableKey } from '#shared/rules/timetable'
import { clientOrder, deskDay, other, TestDesk } from '../../../../src-main/testing/desk'
import { HARBOUR } from '../../../../src-main/testing/market'
import { byAttention, takeNewAlerts, withAlerts, withLatestIep } from './board-alerts'
import { boardRow } from './board-row'
import { ordersByStock } from './stock-orders'

const THRESHOLDS = { shareAlert: 25, jumpAlert: 2 }
/** 3,000 are offered at 32.00, and 2,000 are bid for there. */
const BOOK = [other('9:00:01', 'sell', '32.00', 3000), other('9:00:02', 'buy', '32.00', 2000)]

function buy(price, qty, type = 'at-auction-limit') {
  return { do: 'new', order: { code: '00101', side: 'buy', type, price, qty } }
}

function deskWith(requests, at = '9:05') {
  const desk = new TestDesk(deskDay(BOOK, { instruments: [{ ...HARBOUR, previousClose: '32.00' }] })).until(at)
  for (const request of requests) expect(desk.ask(request).outcome).toBe('done')
  desk.wait(1000)
  return desk
}

function rowOf(desk, { blind = false, stale = false } = {}) {
  const { client } = desk
  const terms = desk.snapshot.market.instruments[0]
  const quoted = { terms, hours: client.hours[timetableKey(terms)], ...client.quotes.get('00101') }
  const { orders, clientOrders } = ordersByStock(client).get('00101')
  const seen = blind ? orders.map((order) => ({ ...order, outlook: null })) : orders
  return boardRow({ orders: seen, clientOrders }, quoted, stale)
}

function alertsOf(row, now = clock(9, 6), thresholds = THRESHOLDS) {
  return withAlerts(row, [], now, thresholds).alerts
}

describe('a row', () => {
  test('counts what would fill as the match then fills it', () => {
    const desk = deskWith([buy(32_000, 2000), buy(31_800, 5000)])
    const row = rowOf(desk)
    expect(row).toMatchObject({ buy: 7000, sell: 0, fills: 1000, misses: 6000, unknown: 0 })
    expect([Math.round(row.share), row.times.cancelUntil]).toEqual([33, clock(9, 15)])
    expect(alertsOf(row)).toEqual(['will-miss', 'large-share'])
    expect(alertsOf(row, clock(9, 6), { shareAlert: 40, jumpAlert: 2 })).toEqual(['will-miss'])
    expect(rowOf(desk.until('9:16')).times.cancelUntil).toBeNull()
    expect(desk.until('9:25').client.fills.map(({ qty }) => qty)).toEqual([1000])
  })

  test('counts a client order once, and keeps its later part out of this auction', () => {
    const desk = deskWith([
      clientOrder({ plan: '30% open, rest close', qty: 10_000, price: 32_000 }),
      clientOrder({ reference: 'K2', plan: 'by hand', side: 'sell', qty: 2000 }),
    ])
    expect(rowOf(desk)).toMatchObject({ buy: 3000, sell: 2000, fills: 1000, misses: 2000, byHand: 2000, later: 7000 })
    const waiting = rowOf(desk.until('10:00'))
    expect(waiting).toMatchObject({ isOn: false, buy: 9000, toSend: 9000, later: 0, share: null })
    expect([waiting.times.auction, waiting.times.from, alertsOf(waiting)]).toEqual(['cas', clock(16, 0), []])
    // The closing auction's first minute takes no orders, which is no cause for alarm.
    expect(rowOf(desk.until('16:00:30'))).toMatchObject({ isOn: true, toSend: 9000, cannotSend: 0 })
  })

  test('a limit that the band does not reach cannot be sent', () => {
    const row = rowOf(deskWith([clientOrder({ plan: 'open', price: 20_000 })]))
    expect([row.cannotSend, row.obstacle.cause, alertsOf(row)]).toEqual([
      1000,
      'price-limit',
      ['will-miss', 'outside-band'],
    ])
  })

  test('a held order counts only in the auction that it is sent to', () => {
    const desk = deskWith([{ ...buy(32_000, 4000), do: 'hold', until: 'cas-input' }])
    expect(rowOf(desk)).toMatchObject({ buy: 0, later: 4000 })
    expect(rowOf(desk.until('10:00'))).toMatchObject({ buy: 4000, toSend: 4000 })
  })

  test('without an outlook, only a price worse than a current IEP is certain', () => {
    const desk = deskWith([buy(null, 1000, 'at-auction'), buy(32_000, 2000), buy(31_800, 5000)])
    expect(rowOf(desk, { blind: true })).toMatchObject({ fills: 0, unknown: 3000, misses: 5000, share: 100 })
    expect(rowOf(desk, { blind: true, stale: true })).toMatchObject({ unknown: 8000, misses: 0, share: null })
  })
})

describe('alerts', () => {
  test('an IEP jumps when it moves by the threshold within a minute', () => {
    const row = rowOf(deskWith([buy(32_000, 1000)]))
    let recent = []
    const jumps = [
      [0, 32_000],
      [30, 32_400],
      [50, 32_700],
      [85, 32_700],
      [200, 31_000],
    ].map(([second, price]) => {
      const [moved, now] = [
        { ...row, quoted: { ...row.quoted, indicative: { price, buy: 1, sell: 1 } } },
        clock(9, 6, second),
      ]
      recent = withLatestIep(recent, moved, now)
      return withAlerts(moved, recent, now, THRESHOLDS).alerts.includes('iep-jump')
    })
    expect(jumps).toEqual([false, false, true, false, false])
  })

  test('the most urgent row is first, and each alert is raised once in an auction', () => {
    const row = (code, alerts, auction = 'pos') => ({ code, alerts, isOn: true, buy: 1, sell: 0, times: { auction } })
    const rows = [row('1', []), row('2', ['large-share', 'iep-jump']), row('3', ['will-miss']), row('4', ['will-miss'])]
    expect(byAttention(rows).map(({ code }) => code)).toEqual(['3', '4', '2', '1'])
    const raised = new Set()
    expect(takeNewAlerts(rows.slice(2), raised)).toEqual([{ alert: 'will-miss', codes: ['3', '4'] }])
    expect(takeNewAlerts(rows.slice(2), raised)).toEqual([])
    expect(takeNewAlerts([row('3', ['will-miss'], 'cas')], raised)).toEqual([{ alert: 'will-miss', codes: ['3'] }])
  })
})
