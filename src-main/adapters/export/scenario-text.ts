import { FUTURES_CUT_OFFS } from '#shared/market/day'
import type { Instrument } from '#shared/market/instrument'
import type { Check, Lesson } from '#shared/market/lesson'
import { formatPrice, type Price } from '#shared/market/price'
import { DAY, formatTime, HOUR, type Time } from '#shared/market/time'
import type { Action } from '../../history/script'
import type { Scenario } from '../../simulation/scenario'
import { yamlText } from '../documents/yaml-text'
import { derivationText } from '../scenario/scenario-derivation'
import { DERIVED_SCENARIO_FORMAT, SCENARIO_FORMAT } from '../scenario/scenario-file'

/** Hours after midnight are written as 24, 25 and so on. */
function timeText(time: Time | null | undefined): string | undefined {
  if (time === null || time === undefined) return undefined
  return time < DAY ? formatTime(time) : `${Math.floor(time / HOUR)}${formatTime(time).slice(2)}`
}

function priceText(price: Price | null | undefined): string | undefined {
  return price === null || price === undefined ? undefined : formatPrice(price)
}

/** Leaves out fields that have their default values. */
function given(fields: object): object {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => ![undefined, null, false, ''].includes(value)))
}

function instrumentFields(instrument: Instrument): object {
  const { code, name, lot, previousClose, shortSell, resumed, cas, vcm, tableB, currency, call, contract } = instrument
  const fields = { code, name, class: instrument.class, lot, previousClose: priceText(previousClose) }
  return {
    ...given({
      ...fields,
      shortSell,
      resumed,
      cas,
      vcm,
      tableB,
      currency,
      ...contract,
      tick: priceText(contract?.tick),
    }),
    // Always written, because the reader would otherwise calculate it from the month.
    ...(contract?.month && { lastTradingDay: contract.lastTradingDay }),
    ...(call && { underlying: call.underlying, callPrice: priceText(call.price), bull: call.bull }),
  }
}

/** Accounts are left out: the exchange does not read them, and they name clients. */
function actionFields({ at, command }: Action): object {
  const price = 'price' in command ? priceText(command.price) : undefined
  return given({ at: timeText(at), ...command, price, account: undefined, reporter: undefined })
}

function checkFields({ lowest, highest, from, until, points, ...check }: Check): object {
  const bounds = {
    lowest: priceText(lowest),
    highest: priceText(highest),
    from: timeText(from),
    until: timeText(until),
  }
  return given({ ...check, ...bounds, points: points !== 1 && points })
}

function lessonFields({ ends, checks, solution, ...words }: Lesson): object {
  return { ...words, ends: timeText(ends), checks: checks.map(checkFields), solution: solution.map(actionFields) }
}

/** A scenario file that reads back as `scenario`, except for its simulated traders. */
export function scenarioText(
  { title, day, dealer, start, instruments, actions, lesson, derived }: Scenario,
  comment: string,
): string {
  const { date, seed, timetable, pins, overrides } = day
  const futures = FUTURES_CUT_OFFS.flatMap((name) => timeText(pins[name]) ?? [])
  const pin = given({
    match: timeText(pins.match),
    close: timeText(pins.close),
    futures: futures.length > 0 && futures,
  })
  const rules = Object.keys(overrides).length > 0 && overrides
  const head = given({
    format: derived ? DERIVED_SCENARIO_FORMAT : SCENARIO_FORMAT,
    title,
    date,
    seed,
    timetable,
    pin,
    rules,
    dealer,
    start: timeText(start),
    lesson: lesson && lessonFields(lesson),
  })
  const document = {
    ...head,
    instruments: instruments.map(instrumentFields),
    actions: actions.map(actionFields),
    ...(derived && { derived: derivationText(derived) }),
  }
  return `${comment.replace(/^/gm, '# ')}\n\n${yamlText(document, ['solution', 'instruments', 'actions'])}`
}
