import { TIMETABLES } from '#shared/market/day'
import { PRODUCTS } from '#shared/market/futures'
import { INSTRUMENT_CLASSES } from '#shared/market/instrument'
import { LANGUAGES } from '#shared/market/language'
import { TRAINEE_ACTION_KINDS } from '#shared/market/lesson'
import { ORDER_SIDES, ORDER_TYPES, VALIDITIES } from '#shared/market/order'
import { SIGNAL_STATES, SIGNALS } from '#shared/market/weather'
import { DERIVED_SCENARIO_FORMAT, SCENARIO_FORMAT } from './scenario-file'

type Fields = Readonly<Record<string, object>>

// People type these files, so a number may be quoted and a code may not be.
const DEFINITIONS: Fields = {
  text: { type: ['string', 'number'] },
  whole: { type: ['integer', 'string'], pattern: '^-?[\\d,]+(\\.00?)?$' },
  price: { type: ['number', 'string'], minimum: 0, pattern: '^[\\d,]*\\.?\\d*$' },
  time: { type: 'string', pattern: '^([01]?\\d|2[0-7]):[0-5]\\d(:[0-5]\\d(\\.\\d{1,3})?)?$' },
  flag: { enum: [true, false, 'true', 'false', 'yes', 'no'] },
  words: {
    anyOf: [
      { type: 'string' },
      { ...record({}, Object.fromEntries(LANGUAGES.map((each) => [each, { type: 'string' }]))), minProperties: 1 },
    ],
  },
}

const [text, whole, price, time, flag, words] = Object.keys(DEFINITIONS).map((name) => ({
  $ref: `#/definitions/${name}`,
})) as [object, object, object, object, object, object]

function record(required: Fields, optional: Fields = {}): object {
  return {
    type: 'object',
    required: Object.keys(required),
    properties: { ...required, ...optional },
    additionalProperties: false,
  }
}

function oneOf(values: readonly string[]): object {
  return { enum: values }
}

function list(items: object): object {
  return { type: 'array', items }
}

function actions(brokerNeeded: boolean): object {
  const order = {
    id: text,
    code: text,
    side: oneOf(ORDER_SIDES),
    type: oneOf(ORDER_TYPES),
    qty: whole,
    ...(brokerNeeded && { broker: text }),
  }
  const marks = {
    broker: text,
    account: text,
    price,
    allOrNothing: flag,
    exempt: flag,
    marketMaker: flag,
    validity: oneOf(VALIDITIES),
    inactive: flag,
  }
  const verb = (names: readonly string[], required: Fields, optional?: Fields): object =>
    record({ at: time, do: oneOf(names), ...required }, optional)
  return list({
    anyOf: [
      verb(['new', 'carry'], order, marks),
      verb(['amend'], { id: text }, { price, qty: whole }),
      verb(['cancel', 'activate', 'reject-trade'], { id: text }),
      verb(
        ['manual-trade'],
        { id: text, code: text, buyer: text, seller: text, price, qty: whole },
        { preOpening: flag },
      ),
      verb(['suspend', 'resume'], { code: text }),
      verb(['weather'], { signal: oneOf(SIGNALS), state: oneOf(SIGNAL_STATES) }),
      verb(['news'], { headline: words }),
    ],
  })
}

const instrument: object = record(
  { code: text, class: oneOf(INSTRUMENT_CLASSES) },
  {
    ...{
      name: text,
      lot: whole,
      previousClose: price,
      shortSell: flag,
      resumed: flag,
      cas: flag,
      vcm: whole,
      tableB: flag,
    },
    ...{ underlying: text, callPrice: price, bull: flag },
    ...{ product: oneOf(PRODUCTS), tick: price, multiplier: whole, month: text, lastTradingDay: flag, spotMonth: text },
  },
)

const check: object = record(
  { says: words, expect: oneOf(TRAINEE_ACTION_KINDS) },
  {
    hint: words,
    code: text,
    side: oneOf(ORDER_SIDES),
    type: oneOf(ORDER_TYPES),
    lowest: price,
    highest: price,
    from: time,
    until: time,
    least: whole,
    most: whole,
    points: whole,
  },
)

/** For editors. The reader has the last word, since it also checks dates, pins and references. */
export const SCENARIO_SCHEMA: object = {
  $schema: 'http://json-schema.org/draft-07/schema#',
  title: 'Uncross scenario',
  ...record(
    {
      format: { enum: [SCENARIO_FORMAT, DERIVED_SCENARIO_FORMAT].flatMap((each) => [each, String(each)]) },
      date: { type: 'string', pattern: '^\\d{4}-\\d\\d-\\d\\d$' },
    },
    {
      title: text,
      seed: whole,
      timetable: oneOf(TIMETABLES),
      pin: record({}, { match: time, close: time, futures: { ...list(time), maxItems: 4 } }),
      rules: record({}, { priceMultiple: whole, vcmTakesPassiveOrders: flag, partDay: flag, fullAfterHours: flag }),
      crowd: { anyOf: [{ type: 'null' }, flag, record({}, { activity: whole, shocks: whole })] },
      dealer: text,
      start: time,
      derived: { type: 'string' },
      instruments: list(instrument),
      actions: actions(true),
      lesson: record(
        { title: words, briefing: words, instruction: words, debrief: words, ends: time, checks: list(check) },
        { solution: actions(false) },
      ),
    },
  ),
  definitions: DEFINITIONS,
}
