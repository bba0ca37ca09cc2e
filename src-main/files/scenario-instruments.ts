import { type CallTerms, INSTRUMENT_CLASSES, type Instrument } from '#shared/market/instrument'
import { choice, FieldError, fields, line, listOf, optional, type Reader } from './fields'
import { between, code, flag, positivePrice } from './values'

const instrumentFields = fields({
  code,
  name: optional(line, null),
  class: choice(INSTRUMENT_CLASSES),
  lot: between(1, 10_000_000),
  previousClose: optional(positivePrice, null),
  shortSell: optional(flag, false),
  resumed: optional(flag, false),
  cas: optional(flag, false),
  vcm: optional(between(1, 99), null),
  underlying: optional(code, null),
  callPrice: optional(positivePrice, null),
  bull: optional(flag, null),
})

const instrument: Reader<Instrument> = (value, path) => {
  const { name, underlying, callPrice, bull, ...rest } = instrumentFields(value, path)
  let call: CallTerms | null = null
  if (underlying !== null && callPrice !== null && bull !== null && rest.class === 'cbbc') {
    call = { underlying, price: callPrice, bull }
  } else if ((underlying ?? callPrice ?? bull) !== null) {
    throw new FieldError(path, { cause: 'incomplete-call' })
  }
  return { ...rest, name: name ?? rest.code, call }
}

export const instruments: Reader<Instrument[]> = (value, path) => {
  const list = listOf(instrument)(value, path)
  if (list.length === 0) throw new FieldError(path, { cause: 'no-instruments' })
  const seen = new Set<string>()
  for (const [index, { code }] of list.entries()) {
    if (seen.has(code)) throw new FieldError([...path, index], { cause: 'repeated-code', code })
    seen.add(code)
  }
  for (const [index, { code, call }] of list.entries()) {
    if (!call || (seen.has(call.underlying) && call.underlying !== code)) continue
    throw new FieldError([...path, index, 'underlying'], { cause: 'unknown-underlying', code: call.underlying })
  }
  return list
}
