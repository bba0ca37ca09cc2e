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
  type Shape,
} from '../documents/fields'
import { broker, code, flag, price, time, wholeNumber, words } from '../documents/values'

type Verb = Command['do']
type Details<V extends Verb> = Omit<Extract<Command, { do: V }>, 'do' | 'reporter'>

const mark: Reader<boolean | undefined> = optional(flag, undefined)

const ORDER: Shape<Details<'new'>> = {
  id: line,
  code,
  broker,
  account: optional(line, undefined),
  side: choice(ORDER_SIDES),
  type: choice(ORDER_TYPES),
  price: optional(price, null),
  qty: wholeNumber,
  allOrNothing: mark,
  exempt: mark,
  marketMaker: mark,
  validity: optional(choice(VALIDITIES), undefined),
  inactive: mark,
}

const SHAPES: { readonly [V in Verb]: Shape<Details<V>> } = {
  new: ORDER,
  carry: ORDER,
  activate: { id: line },
  amend: { id: line, price: optional(price, undefined), qty: optional(wholeNumber, undefined) },
  cancel: { id: line },
  'manual-trade': { id: line, code, buyer: broker, seller: broker, price, qty: wholeNumber, preOpening: mark },
  'reject-trade': { id: line },
  suspend: { code },
  resume: { code },
  weather: { signal: choice(SIGNALS), state: choice(SIGNAL_STATES) },
  news: { headline: words },
}

const verb: Reader<Verb> = choice(Object.keys(SHAPES) as Verb[])

const READERS: ReadonlyMap<string, Reader<object>> = new Map(
  Object.entries(SHAPES).map(([name, shape]) => [name, fields<object>({ at: time, do: verb, ...shape })]),
)

const ALL_FIELDS: readonly string[] = [...new Set(['at', 'do', ...Object.values(SHAPES).flatMap(Object.keys)])]

export const action: Reader<Action> = (value, path) => {
  const given = mapping(value, path)
  // With no verb there is no shape, but the verb's own name may be what was mistyped.
  if (given.do === undefined) checkNames(given, ALL_FIELDS, path)
  const read = READERS.get(verb(given.do, [...path, 'do'])) as Reader<Command & Pick<Action, 'at'>>
  const { at, ...command } = read(given, path)
  if (command.do === 'amend' && command.price === undefined && command.qty === undefined) {
    throw new FieldError(path, { cause: 'nothing-to-amend' })
  }
  return { at, command }
}
