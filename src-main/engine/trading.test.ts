import { describe, expect, test } from 'vitest'
import { HARBOUR, marketAt, orderOf } from '../testing/market'

const only = (fields) => ({ instruments: [{ ...HARBOUR, shortSell: true, ...fields }] })

describe('continuous trading', () => {
  test('a special limit order takes ten queues at most, and the rest is cancelled', () => {
    const market = marketAt('10:00')
    market.send('A sell 100 LO 10.00', 'B sell 100 LO 10.18', 'C sell 100 LO 10.20')
    expect(market.send('X buy 400 SLO 11.00')).toEqual([
      'accepted X',
      'X buys 100 from A at 10.00',
      'X buys 100 from B at 10.18',
      'cancelled X special-limit',
    ])
  })

  test.each([
    [
      'X buy 100 LO 10.04',
      '10.04 is above the best ask of 10.02. A limit order trades only at its own price; an enhanced limit order can go further.',
    ],
    [
      'X buy 100 ELO 10.22',
      '10.22 is 10 or more spreads above the best ask of 10.02. An enhanced limit order can go as far as 10.20.',
    ],
    [
      'X sell 100 SLO 10.00',
      'A special limit order must trade at once, and 10.00 does not reach the best bid of 9.99.',
    ],
    ['X buy 100 LO 9.74', '9.74 is below the quotation limit of 9.75: 24 spreads below the best bid of 9.99.'],
    ['X short-sell 100 LO 10.00', 'A short sell at 10.00 is below the best ask of 10.02, which is its floor.'],
    ['X buy 300 LO 10.02 allOrNothing', 'The order is all-or-nothing, and only 100 of its 300 could fill at once.'],
  ])('%s is refused with its numbers', (order, sentence) => {
    const market = marketAt('10:00', only({}))
    market.send('A buy 100 LO 9.99', 'B sell 100 LO 10.02', order)
    expect(market.said).toBe(sentence)
  })

  test.each([
    ['2021-03-26', 20_000],
    ['2021-03-29', 40_000],
  ])('on %s a price queue holds %i orders', (date, cap) => {
    const market = marketAt('10:00', { date })
    const bid = orderOf('_ buy 100 LO 10.00')
    for (let n = 1; n < cap; n++) market.exchange.apply({ ...bid, id: `o${n}` })
    expect(market.send('A buy 100 LO 10.00', 'B buy 100 LO 10.00', 'C buy 100 LO 9.99')).toEqual([
      'accepted A',
      'refused B queue-full',
      'accepted C',
    ])
    expect(market.send({ do: 'cancel', id: 'o7' }, 'D buy 100 LO 10.00')).toEqual(['cancelled o7 user', 'accepted D'])
  })
})

describe('the volatility control', () => {
  function triggeredAt(time, fields) {
    const market = marketAt('09:31', { ...only({ previousClose: '0.050', vcm: 10 }), ...fields })
    market.send('A buy 100 LO 0.050', 'B sell 100 LO 0.050')
    market.at(time)
    expect(market.send('C sell 100 LO 0.056', 'D buy 100 LO 0.056')).toEqual([
      'accepted C',
      'cooling-off',
      'refused D vcm',
    ])
    return market
  }

  test('is cut short by lunch', () => {
    const market = triggeredAt('11:57')
    expect(market.said).toBe(
      'A fill at 0.056 would be outside 0.045 to 0.055 (0.050 ± 10%), so it started a cooling-off until 12:00:00.',
    )
    expect(market.at('12:00')).toEqual(['cooling-off', 'lunch'])
  })

  test('takes passive orders only with the override', () => {
    expect(triggeredAt('10:00').send('X buy 100 LO 0.044')).toEqual(['refused X vcm'])
    const lenient = triggeredAt('10:00', { rules: { vcmTakesPassiveOrders: true } })
    expect(lenient.send('X buy 100 LO 0.044', 'Y buy 100 LO 0.056')).toEqual(['accepted X', 'refused Y vcm'])
  })

  test.each([
    ['2021-03-26', 'H buys 100 from G at 0.062'],
    ['2021-03-29', 'refused H vcm'],
  ])('on %s a second jump ends with %s', (date, ending) => {
    const market = triggeredAt('10:00', { date })
    market.at('10:05')
    market.send('E buy 100 LO 0.056', 'G sell 100 LO 0.062')
    expect(market.send('H buy 100 LO 0.062').at(-1)).toBe(ending)
  })
})

describe('the close', () => {
  test('takes five snapshots, and says why an order was not carried in', () => {
    const market = marketAt('15:59:50', only({ previousClose: '0.100' }))
    market.send('A buy 100 LO 0.110')
    expect(market.at('16:00')).toEqual(['snapshot', 'reference', 'limits', 'cancelled A price-limit', 'cas-reference'])
    expect(market.listing.snapshots.map(({ price }) => price)).toEqual([100, 100, 100, 100, 110])
    expect(market.said).toBe(
      'Not carried into the closing auction: 0.110 is above the stage 1 upper limit of 0.105, which is the reference price of 0.100 plus 5%.',
    )
  })

  test('gives a security outside the auction no closing price until the random close', () => {
    const market = marketAt('16:08:59', { ...only({ class: 'warrant' }), pin: { close: '16:09' } })
    expect([market.listing.reference, market.listing.close]).toEqual([10_000, null])
    expect(market.at('16:09')).toEqual(['close'])
  })
})

test('a CBBC is called as soon as its underlying trades at the call price, and not by a manual trade', () => {
  const bull = {
    code: '61606',
    class: 'cbbc',
    lot: 100,
    previousClose: '0.05',
    underlying: '00101',
    callPrice: '9.90',
    bull: true,
  }
  const market = marketAt('10:00', { instruments: [HARBOUR, bull] })
  market.send(orderOf('W buy 100 LO 0.05', '61606'), 'A buy 100 LO 9.91', 'B buy 100 LO 9.90')
  const manual = { do: 'manual-trade', id: 'M', code: '00101', buyer: '1', seller: '2', price: 9000, qty: 1 }
  expect(market.send(manual)).toEqual(['M buys 1 from M at 9.00 M'])
  expect(market.send('S sell 200 ELO 9.90')).toEqual([
    'accepted S',
    'A buys 100 from S at 9.91',
    'B buys 100 from S at 9.90',
    'called',
    'cancelled W called',
    'closed',
  ])
  market.at('13:30')
  expect(market.send(orderOf('X buy 100 LO 0.05', '61606'))).toEqual(['refused X not-allowed-now'])
  expect(market.said).toBe('This CBBC has been called, and no longer trades.')
})

describe('a suspension', () => {
  const [suspend, resume] = ['suspend', 'resume'].map((verb) => ({ do: verb, code: '00101' }))

  test('cancels the book and refuses orders until the resumption, which joins the phase under way', () => {
    const market = marketAt('10:00')
    market.send('A buy 100 LO 10.00')
    expect(market.send(resume, suspend, suspend, 'B buy 100 LO 10.00')).toEqual([
      'refused resume not-allowed-now',
      'suspension',
      'suspended',
      'cancelled A suspended',
      'refused suspend not-allowed-now',
      'refused B not-allowed-now',
    ])
    expect(market.at('12:40')).toEqual([])
    expect(market.send(resume)).toEqual(['suspension', 'lunch-cancel'])
  })

  test('that ends before the open removes the stage 1 limits', () => {
    const market = marketAt('09:05')
    market.send(suspend, resume)
    expect(market.send('A buy 100 ALO 20.00')).toEqual(['accepted A'])
  })

  test('that lasts the day closes at the previous close', () => {
    const market = marketAt('08:00')
    market.send(suspend)
    market.at('17:00')
    expect([market.listing.phase, market.listing.close]).toEqual(['closed', 10_000])
  })
})
