import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { clock } from '#shared/market/time'
import { eventfulDay } from '../../../testing/days'
import { feedFacts, NINE, packet, publishDay, TestChannel } from '../../../testing/feeds'
import { blank } from '../messages'
import { inNanoseconds } from '../packet'

const code = 101
const RESET = { kind: 'sequence-reset', next: 1 }
const DEFINED = {
  ...blank('security-definition'),
  code,
  market: 'MAIN',
  productType: 1,
  spreadTable: '06',
  lot: 100,
  previousClose: 9800,
  pos: true,
  cas: true,
}
const nominal = (price) => ({ kind: 'nominal-price', code, price })
const complete = (last) => ({ kind: 'refresh-complete', last })
const at = (hours, minutes) => inNanoseconds(NINE + clock(hours - 9, minutes))
const session = (id, start, end) => ({ ...blank('session-status'), market: 'MAIN', session: id, start, end })

/** `new 9800 1`: the action, the price and the level of a bid. */
function bids(...entries) {
  const entry = ([action, price, level]) => ({
    action: { new: 0, change: 1, delete: 2, clear: 74 }[action],
    price: Number(price) || null,
    level: Number(level) || 0,
    side: 0,
    qty: 100,
    orders: 1,
  })
  return { kind: 'book-update', code, entries: entries.map((each) => entry(each.split(' '))) }
}

const started = (gapRecovery) => new TestChannel(gapRecovery).receive(packet(1, DEFINED))
const depth = (terminal) => terminal.instrument().book().depth.buy
const prices = ({ feedState }) =>
  feedState.securities
    .get('00101')
    .book.depth.levels('buy')
    .map(({ price }) => price)
const nominalOf = (terminal) => terminal.instrument().quote().nominal

describe('the book', () => {
  test('is cut to ten levels after every entry', () => {
    const before = [9800, 9790, 9780, 9760, 9750, 9730, 9720, 9710].map((price, index) => `new ${price} ${index + 1}`)
    const after = ['new 9860 1', 'new 9850 2', 'new 9840 3', ...Array(4).fill('delete 0 7')]
    expect(prices(started().receive(packet(2, bids(...before), bids(...after))))).toEqual([
      9860, 9850, 9840, 9800, 9790, 9780,
    ])
  })

  test.each(['delete 9790 2', 'change 9790 2', 'new 9780 3', 'new 9810 2', 'new 9790 0'])(
    'is discarded, and counted, after %s',
    (entry) => {
      const terminal = started({ refreshes: true }).receive(packet(2, bids('new 9800 1'), bids(entry)))
      expect(depth(terminal)).toMatchObject({ rows: [], partial: true })
      expect(terminal.channel.health).toMatchObject({ state: 'recovering', counts: { inconsistent: 1 } })
    },
  )

  test('after a loss shows only the levels received since, until it is cleared', () => {
    const terminal = started().receive(packet(2, bids('new 9800 1', 'new 9790 2')))
    terminal.receive(packet(5, bids('change 9810 1', 'change 9780 3'))).wait(30)
    expect(depth(terminal)).toMatchObject({ rows: [{ price: 9810 }], partial: true })
    expect(terminal.channel.health).toMatchObject({ state: 'incomplete', counts: { gaps: 1, lost: 2 } })
    expect(depth(terminal.receive(packet(6, bids('clear', 'new 9700 1')))).partial).toBeUndefined()
  })

  test("is added up from FullTick's orders, whose trades can be cancelled", () => {
    const add = (id, price, qty) => ({ kind: 'add-order', code, id, price, qty, side: 0, orderType: '2' })
    const trade = { kind: 'trade', code, id: 1, price: 9800, qty: 100, tradeType: 0, at: at(9, 0) }
    const changes = [
      { kind: 'modify-order', code, id: 1n, qty: 200, side: 0 },
      { kind: 'delete-order', code, id: 4n, side: 0 },
    ]
    const terminal = started().receive(
      packet(2, add(1n, 9800, 300), add(2n, 9800, 500), add(3n, 9790, 100), add(4n, 9810, 100), ...changes, trade, {
        kind: 'trade-cancel',
        code,
        id: 1,
      }),
    )
    expect(depth(terminal).rows.slice(0, 2)).toEqual([
      { price: 9800, qty: 700, orders: 2 },
      { price: 9790, qty: 100, orders: 1 },
    ])
    expect(terminal.instrument().book().ticker).toMatchObject([{ price: 9800, rejected: true }])
  })
})

describe('sequence numbers', () => {
  test('lines that pack differently are merged, and the other line is waited for', () => {
    const terminal = started({ retransmits: true })
      .receive(packet(3, nominal(3), nominal(4)))
      .wait(20)
    expect([nominalOf(terminal), terminal.channel.isStale]).toEqual([9800, false])
    terminal.receive(packet(1, DEFINED, nominal(2), nominal(3)), 'B').wait(100)
    expect([nominalOf(terminal), terminal.asked]).toEqual([4, []])
    expect(terminal.channel.counts).toEqual({ messages: 4, repeated: 2, outOfOrder: 1 })
  })

  test('a heartbeat reveals a lost last message', () => {
    const terminal = started({ retransmits: true }).receive(packet(2)).wait(30)
    expect(terminal.asked).toEqual([[2, 2]])
    expect(terminal.wait(600).channel.isStale).toBe(true)
    expect([nominalOf(terminal.retransmitted(packet(2, nominal(2)))), terminal.channel.isStale]).toEqual([2, false])
  })

  test("retransmission is asked within HKEX's limits, and a refresh when it cannot help", () => {
    const gapRecovery = { retransmits: true, refreshes: true }
    expect(started(gapRecovery).receive(packet(25_000)).wait(30).asked).toEqual([[2, 10_001]])
    const far = started(gapRecovery).receive(packet(60_000)).wait(30)
    expect([far.asked, far.channel.state]).toEqual([[], 'recovering'])
  })

  test('a refresh is applied whole, from one Refresh Complete to the next, and then the buffered messages follow', () => {
    const terminal = started({ refreshes: true })
      .receive(packet(8, bids('new 9790 1'), bids('new 9800 1')))
      .wait(30)
    terminal.refresh(packet(50, nominal(1), complete(7), nominal(2))).refresh(packet(54, complete(7)))
    expect([nominalOf(terminal), terminal.channel.state]).toEqual([9800, 'recovering'])
    terminal.refresh(packet(55, nominal(3), bids('clear', 'new 9790 1'), complete(8)))
    expect([nominalOf(terminal), prices(terminal), terminal.channel.state]).toEqual([3, [9800, 9790], 'up'])
  })

  test('a reset clears the day only once, even if it arrives late on the other line', () => {
    const terminal = started()
      .receive(packet(2, nominal(2)))
      .receive(packet(9, RESET))
    expect(terminal.feedState.securities.size).toBe(0)
    terminal
      .receive(packet(1, blank('market-definition'), DEFINED))
      .receive(packet(3, nominal(2)), 'B')
      .receive(packet(9, RESET), 'B')
    expect([nominalOf(terminal), terminal.feedState.day]).toEqual([9800, 1])
  })

  test("after a failover's reset the books are not known until a refresh", () => {
    const failOver = (terminal) =>
      terminal
        .receive(packet(2, bids('new 9800 1')))
        .receive(packet(1, RESET))
        .receive(packet(1, bids('new 9810 1')))
    expect(depth(failOver(started()))).toMatchObject({ rows: [{ price: 9810 }], partial: true })
    const refreshed = failOver(started({ refreshes: true })).refresh(
      packet(1, complete(0), DEFINED, bids('clear', 'new 9800 1'), complete(0)),
    )
    expect([prices(refreshed), refreshed.channel.state]).toEqual([[9810, 9800], 'up'])
  })

  test('a sender’s restart is detected even if its reset was lost', () => {
    const terminal = started({ retransmits: true }).receive(packet(2, nominal(2), nominal(3)))
    terminal.receive(packet(1)).wait(2100).receive(packet(1)).wait(30)
    expect([terminal.feedState.securities.size, terminal.asked]).toEqual([0, [[1, 1]]])
  })

  test('silence makes it stale', () => {
    expect(started().wait(5000).channel.isStale).toBe(false)
    expect(started().wait(7000).channel).toMatchObject({ isStale: true, state: 'silent' })
  })
})

describe('the session', () => {
  test("counts down to the feed's own end, and takes phases that the simulator never shows", () => {
    const terminal = started().receive(packet(2, session(1, at(9, 0), at(9, 17) - 1_000_000_000n)))
    const next = () => terminal.instrument().hours().spans[terminal.instrument().hours().current + 1]
    expect(next()).toMatchObject({ phase: 'pos-no-cancel', start: clock(9, 17) })
    expect(
      terminal
        .receive(packet(3, session(2, at(9, 21), 0n)))
        .instrument()
        .quote().phase,
    ).toBe('pos-matching')
    expect(next().phase).toBe('pos-blocking')
    expect(
      terminal
        .receive(packet(4, session(102, at(10, 0), 0n)))
        .instrument()
        .quote().phase,
    ).toBe('suspended')
  })

  test('data that was not received is shown as missing', () => {
    const late = new TestChannel().receive(packet(900, { kind: 'iep', code, price: 9900, qty: 500 })).wait(30)
    expect(late.instrument().quote()).toMatchObject({
      nominal: null,
      lacks: ['phase', 'imbalance', 'open', 'statistics'],
    })
    expect(late.instrument().terms.onFeed).toBe('undefined')
  })
})

describe('fuzzing', () => {
  const packets = []
  let wanted = null
  publishDay(
    eventfulDay('2026-12-21', 3),
    (step) => {
      packets.push(...step.packets)
      if (step.packets.length > 0) wanted = step.facts()
    },
    clock(9, 40),
  )
  const places = fc.nat(packets.length - 1)

  test('no bytes crash a terminal, or what it shows', () => {
    const damage = fc.array(fc.tuple(places, fc.nat(1500), fc.nat(255)), { minLength: 1, maxLength: 60 })
    fc.assert(
      fc.property(damage, fc.array(fc.uint8Array({ maxLength: 60 })), (changes, junk) => {
        const damaged = packets.map((bytes) => Buffer.from(bytes))
        for (const [index, place, value] of changes) damaged[index][place % damaged[index].length] = value
        const terminal = new TestChannel()
        for (const bytes of [...damaged, ...junk]) terminal.receive(Buffer.from(bytes)).wait(40)
        for (const { depth: sides } of Object.values(feedFacts(terminal.feedState)))
          expect(sides.sell.map(({ price }) => price)).toEqual(
            [...new Set(sides.sell.map(({ price }) => price))].sort((a, b) => a - b),
          )
      }),
      { seed: 8, numRuns: 150 },
    )
  })

  test('packets cut short or padded on one line are counted, and the other line leaves the books exact', () => {
    fc.assert(
      fc.property(
        fc.uniqueArray(places, { minLength: 1, maxLength: 80 }),
        fc.integer({ min: -200, max: 200 }).filter(Boolean),
        (bad, by) => {
          const terminal = new TestChannel()
          for (const [index, bytes] of packets.entries()) {
            const resized = by < 0 ? bytes.subarray(0, by) : Buffer.concat([bytes, Buffer.alloc(by)])
            terminal.receive(bad.includes(index) ? resized : bytes).receive(bytes, 'B')
          }
          expect(terminal.flaws).toHaveLength(bad.length)
          expect(feedFacts(terminal.feedState)).toEqual(wanted)
        },
      ),
      { seed: 8, numRuns: 40 },
    )
  })
})
