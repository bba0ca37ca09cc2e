import type { Language } from '#shared/market/language'
import type { Check } from '#shared/market/lesson'
import { after, asTime, latest, MINUTE } from '#shared/market/time'
import { inputError } from '#shared/protocol/problem'
import { priceFormat } from '#shared/rules/reference-data'
import { CATALOGUES } from '#shared/text/catalogue'
import { withSameRandomInstants } from '../../analysis/what-if/branch'
import { drawnPins } from '../../history/derivation'
import { actionsIn, type JournalRecord, type Recording } from '../../history/recording'
import { SEAT_BROKER } from '../../history/roster'
import type { Action } from '../../history/script'
import { playBack } from '../../simulation/play'
import { scenarioFrom } from '../../simulation/scenario'
import { scenarioText } from './scenario-text'

/** Changes seats' broker numbers, so that the next class does not get this class's orders as its own. */
function withoutSeatBrokers({ at, command }: Action): Action {
  const former = (broker: string): string => broker.replace(SEAT_BROKER, 'P$1')
  if (command.do !== 'manual-trade')
    return {
      at,
      command: 'broker' in command && command.broker ? { ...command, broker: former(command.broker) } : command,
    }
  const { buyer, seller, reporter } = command
  return {
    at,
    command: { ...command, buyer: former(buyer), seller: former(seller), reporter: reporter && former(reporter) },
  }
}

/** The dealer's own actions become the solution, with a check for each order. All other actions become the script. */
export function lessonFile(recording: Recording, language: Language): string {
  const { lessons, ticket, names, date: longDate } = CATALOGUES[language]
  const { dealer, entries, end, rules } = recording
  const { exchange } = playBack(recording)
  function isOwn({ by, command }: JournalRecord): boolean {
    if (by !== 'dealer' || !command || !('id' in command)) return false
    return (command.do === 'manual-trade' ? command.reporter : exchange.orders.get(command.id)?.broker) === dealer
  }
  const solution = actionsIn(entries.filter((entry) => isOwn(entry) && entry.events[0]?.event !== 'refused'))
  const orders = solution.flatMap(({ command }) => (command.do === 'new' ? command : []))
  if (orders.length === 0) throw inputError({ cause: 'nothing-dealt' })

  const wanted = new Map<string, (typeof orders)[number]>()
  for (const order of orders) {
    const terms = [order.code, order.side, order.type, order.price].join()
    wanted.set(terms, { ...order, qty: order.qty + (wanted.get(terms)?.qty ?? 0) })
  }
  const tasks = Array.from(wanted.values(), ({ code, side, type, price, qty }) => {
    const px = priceFormat(exchange.listing(code).terms)
    const says = `${code}: ${ticket.send(side, qty, price && px(price))} (${names.orderType[type]})`
    const limit = price === null ? {} : { lowest: price, highest: price }
    const check: Check = {
      says: { [language]: says },
      hint: null,
      expect: 'entered',
      code,
      side,
      type,
      ...limit,
      least: qty,
      most: qty,
      points: 1,
    }
    return { says, check }
  })
  const lesson = {
    title: { [language]: recording.title ?? longDate(rules.day.date) },
    briefing: { [language]: lessons.writeBriefing },
    instruction: {
      [language]: tasks
        .map(({ says }) => says)
        .join('; ')
        .slice(0, 2000),
    },
    debrief: { [language]: lessons.writeDebrief },
    ends: end,
    checks: tasks.map(({ check }) => check),
    solution,
  }
  const scenario = scenarioFrom(recording, {
    script: actionsIn(entries.filter((entry) => !isOwn(entry))).map(withoutSeatBrokers),
    crowd: null,
  })
  const start = latest(asTime(0), after(solution[0]?.at ?? end, -MINUTE))
  const derived = recording.derived && { ...recording.derived, drawn: drawnPins(rules, recording.derived) }
  return scenarioText(
    { ...scenario, derived, day: withSameRandomInstants(rules.day, rules), lesson, start },
    lessons.savedComment,
  )
}
