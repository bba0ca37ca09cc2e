import { readFileSync } from 'node:fs'
import { readScenario } from '../adapters/scenario/scenario-file'
import { UpdateBuilder } from '../host/publishing/update-builder'
import { simulatedFeed } from '../host/sources/simulated-feed'
import { HARBOUR, scenarioOf } from './market'

export function scenarioIn(path: string) {
  return readScenario({ name: path, bytes: readFileSync(path) })
}

/** A few simulated traders on every kind of instrument, with a shock, a suspension and, before 2024, a typhoon. */
export function eventfulDay(date: string, activity = 6) {
  const instruments = [
    { ...HARBOUR, vcm: 10, shortSell: true, cas: true },
    { ...HARBOUR, code: 202, vcm: 10 },
    { code: 61606, class: 'cbbc', lot: 1000, previousClose: '0.1', underlying: 101, callPrice: '9.95', bull: true },
    { code: 'HSI', class: 'future', previousClose: '26000' },
  ]
  const actions = [
    { at: '9:00', do: 'new', id: 'F', code: 'HSI', broker: 1234, side: 'buy', type: 'at-auction', qty: 900 },
    { at: '9:01', do: 'new', id: 'F', code: 101, broker: 7, side: 'buy', type: 'at-auction', qty: 100 },
    { at: '9:02', do: 'new', id: 'U', code: 999, broker: 1234, side: 'buy', type: 'at-auction', qty: 100 },
    { at: '10:00', do: 'manual-trade', id: 'M', code: 101, buyer: 1234, seller: 7, price: '10', qty: 100 },
    { at: '10:01', do: 'reject-trade', id: 'M' },
    {
      at: '10:30',
      do: 'new',
      id: 'I',
      code: 'HSI',
      broker: 1234,
      side: 'buy',
      type: 'limit',
      price: 25000,
      qty: 2,
      inactive: true,
    },
    { at: '10:31', do: 'activate', id: 'I' },
    { at: '11:00', do: 'suspend', code: 101 },
    { at: '11:20', do: 'resume', code: 101 },
    { at: '15:10', do: 'weather', signal: 'typhoon-8', state: 'raised' },
  ]
  return scenarioOf({ date, pin: {}, crowd: { activity, shocks: 1 }, instruments, actions })
}

/** All that a terminal would be sent if it attached now and watched everything. */
export function screenOf(market, broker = market.recording.dealer) {
  const { clock, ...update } = new UpdateBuilder(simulatedFeed(market, market.ledger.blotter(broker)), {
    codes: [...market.state.listings.keys()],
  }).next()
  return { ...update, now: clock.now, signals: clock.signals }
}
