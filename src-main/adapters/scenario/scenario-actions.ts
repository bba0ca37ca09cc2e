import type { Command } from '#shared/market/commands'
import { ORDER_SIDES, ORDER_TYPES, VALIDITIES } from '#shared/market/order'
import { SIGNAL_STATES, SIGNALS } from '#shared/market/weather'
import type { Action } from '../../history/script'
import {
  checkNames,
  choice,
  FieldError,
  fields,
  line,
  mapping,
  optional,
  type Reader,
  reader,
  type Shape,
} from '../documents/fields'
import { broker, code, flag, price, time, wholeNumber, words } from '../documents/values'

type Verb = Command['do']
type Details<V extends Verb> = Omit<Extract<Command, { do: V }>, 'do' | 'reporter'>

const optionalFlag: Reader<boolean | undefined> = optional(flag, undefined)

const ORDER: Shape<Details<'new'>> = {
  id: line,
  code,
  broker,
  account: optional(line, undefined),
  side: choice(ORDER_SIDES),
  type: choice(ORDER_TYPES),
  price: optional(price, null),
  qty: wholeNumber,
  allOrNothing: optionalFlag,
  exempt: optionalFlag,
  marketMaker: optionalFlag,
  validity: optional(choice(VALIDITIES), undefined),
  inactive: optionalFlag,
}

const SHAPES: { readonly [V in Verb]: Shape<Details<V>> } = {
  new: ORDER,
  carry: ORDER,
  activate: { id: line },
  amend: { id: line, price: optional(price, undefined), qty: optional(wholeNumber, undefined) },
  cancel: { id: line },
  'manual-trade': { id: line, code, buyer: broker, seller: broker, price, qty: wholeNumber, preOpening: optionalFlag },
  'reject-trade': { id: line },
  suspend: { code },
  resume: { code },
  weather: { signal: choice(SIGNALS), state: choice(SIGNAL_STATES) },
  news: { headline: words },
}

const verb: Reader<Verb> = choice(Object.keys(SHAPES) as Verb[])

const ALL_FIELDS: readonly string[] = [...new Set(['at', 'do', ...Object.values(SHAPES).flatMap(Object.keys)])]

/** With `defaultBroker`, an order may leave its broker out. */
export function actionReader(defaultBroker?: string): Reader<Action> {
  const order = defaultBroker === undefined ? ORDER : { ...ORDER, broker: optional(broker, defaultBroker) }
  const readers = new Map(
    Object.entries({ ...SHAPES, new: order, carry: order }).map(([name, shape]) => [
      name,
      fields<object>({ at: time, do: choice([name]), ...shape }),
    ]),
  )
  return reader({ anyOf: [...readers.values()].map(({ schema }) => schema) }, (value, path) => {
    const given = mapping(value, path)
    // `do` may be missing because its own name was mistyped.
    if (given.do === undefined) checkNames(given, ALL_FIELDS, path)
    const read = readers.get(verb(given.do, [...path, 'do'])) as Reader<Command & Pick<Action, 'at'>>
    const { at, ...command } = read(given, path)
    if (command.do === 'amend' && command.price === undefined && command.qty === undefined) {
      throw new FieldError(path, { cause: 'nothing-to-amend' })
    }
    return { at, command }
  })
}
