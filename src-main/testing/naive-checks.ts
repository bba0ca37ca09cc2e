// The order checks as the rulebook words them. They read only the naive model and share no code with shared/rules.
// Each function returns the reason code of every rule that is broken, so the order of the checks does not matter.
import { naiveIep } from './naive-auction'

const AUCTION_TYPES = ['at-auction', 'at-auction-limit']

/** What each kind of session accepts. */
const SESSIONS = {
  closed: { types: [] },
  'auction-input': { types: AUCTION_TYPES, amend: true, cancel: true },
  'no-cancel': { types: AUCTION_TYPES },
  'at-auction-only': { types: ['at-auction'] },
  continuous: { types: ['limit', 'enhanced-limit', 'special-limit'], amend: true, cancel: true },
  'cancel-only': { types: [], cancel: true },
  'futures-input': { types: ['at-auction', 'limit'], amend: true, cancel: true },
  'futures-trading': { types: ['limit'], amend: true, cancel: true },
}

const broken = (rules) => Object.keys(rules).filter((reason) => rules[reason])
const outside = (price, band) => Boolean(band) && (price < band.lower || price > band.upper)
const beyond = ({ side, price }, band) => Boolean(band) && (side === 'buy' ? price > band.upper : price < band.lower)

/** How many spreads `price` is more aggressive than `from`. Negative if it is more passive. */
function spreadsPast(day, { side, price }, from) {
  const { prices } = day.facts
  return (prices.indexOf(price) - prices.indexOf(from)) * (side === 'buy' ? 1 : -1)
}

function nominalPrice(day) {
  if (!day.collecting) return day.continuousNominal()
  const reference = day.auction === 'cas' ? day.reference : day.facts.previousClose
  return naiveIep(day.orders, reference)?.price ?? reference
}

/** The price that the quotation rule measures from, or undefined if the rule does not apply. */
function quotationBase(day, side) {
  const other = side === 'buy' ? 'sell' : 'buy'
  if (day.best(side)) return day.best(side)
  const known = [day.facts.previousClose, ...day.trades.map(({ price }) => price)].filter(Boolean)
  if (!day.best(other) && known.length === 0) return undefined
  const prices = [...known, day.best(other) ?? day.lastQuote[other]].filter(Boolean)
  return side === 'buy' ? Math.min(...prices) : Math.max(...prices)
}

function breaksQuotationRule(day, order) {
  const base = quotationBase(day, order.side)
  if (base === undefined || spreadsPast(day, order, base) >= -24) return false
  return Math.abs(order.price - base) * 100 > base * day.facts.rules.quotationPercent
}

function breaksShortSellRule(day, { price, exempt }) {
  const { rules, shortSell, previousClose } = day.facts
  const floor = day.collecting ? (day.auction === 'pos' ? previousClose : day.reference) : day.best('sell')
  const allowedNow = !day.collecting || (floor && (day.auction === 'pos' ? rules.shortSellInPos : rules.shortSellInCas))
  return !shortSell || !allowedNow || price === null || (rules.shortSellFloor && !exempt && price < floor)
}

function securitiesRules(day, order) {
  const { side, type, price } = order
  const general = broken({
    'short-sell': order.short && breaksShortSellRule(day, order),
    'market-maker': order.marketMaker && day.collecting && !day.facts.rules.marketMakersInAuctions,
  })
  if (price === null) return general
  const [nominal, { multiple }] = [nominalPrice(day), day.facts]
  const opposite = day.best(side === 'buy' ? 'sell' : 'buy')
  const reach = { limit: 0, 'enhanced-limit': 9 }[type]
  const stageTwo = day.auction === 'pos' ? beyond(order, day.stageTwo) : outside(price, day.stageTwo)
  return [
    ...general,
    ...broken({
      'price-multiple': nominal && (price >= nominal * multiple || price * multiple <= nominal),
      'price-limit': day.collecting && (outside(price, day.stageOne) || stageTwo),
      'too-aggressive': reach !== undefined && opposite && spreadsPast(day, order, opposite) > reach,
      'not-marketable': type === 'special-limit' && (!opposite || spreadsPast(day, order, opposite) < 0),
      quotation: reach !== undefined && breaksQuotationRule(day, order),
    }),
  ]
}

function quantityRules({ facts: { lot, maxLots } }, { qty, filled = 0 }) {
  return broken({ quantity: qty <= filled || qty % lot !== 0 || qty > maxLots * lot })
}

/** The rules that do not depend on the book. */
function formRules(day, order) {
  const { type, price, validity = 'day', inactive } = order
  const immediate = validity === 'immediate-or-cancel' || validity === 'fill-or-kill'
  return [
    ...quantityRules(day, order),
    ...broken({
      tick: price !== null && !day.facts.prices.includes(price),
      'order-type':
        (type === 'at-auction') !== (price === null) ||
        (AUCTION_TYPES.includes(type) && (order.allOrNothing || validity !== 'day')) ||
        (!day.isFutures && (inactive || validity !== 'day')) ||
        (immediate && (inactive || day.collecting)),
    }),
  ]
}

function orderRules(day, order) {
  const form = formRules(day, order)
  if (order.inactive && day.isFutures) return form
  const priced = order.price !== null
  return [
    ...form,
    ...(day.isFutures ? [] : securitiesRules(day, order)),
    ...broken({
      'price-limit': priced && beyond(order, day.afterHoursLimit),
      vcm: priced && outside(order.price, day.coolingOff),
    }),
  ]
}

function newOrderRules(day, order) {
  // An inactive order stays outside the book, so it can be entered at any time in a pre-market.
  const { types } = SESSIONS[order.inactive && day.isFutures && day.collecting ? 'futures-input' : day.session]
  if (types.length === 0) return ['not-allowed-now']
  return types.includes(order.type) ? orderRules(day, order) : ['order-type']
}

/** An amendment that loses its place in the queue is checked as a new order. */
function amendRules(day, order, { price = order.price, qty = order.qty }) {
  const { side, short, exempt, marketMaker } = order
  const filled = order.qty - order.left
  const inactive = day.inactive.includes(order)
  if (!inactive && price === order.price && qty <= order.qty) return quantityRules(day, { qty, filled })
  const priced = day.collecting && !day.isFutures ? 'at-auction-limit' : 'limit'
  const type = order.price === null ? 'at-auction' : priced
  return orderRules(day, { side, short, exempt, marketMaker, type, price, qty, filled, inactive })
}

function changeRules(day, command) {
  const order = [...day.orders, ...day.inactive].find(({ id, left }) => id === command.id && left > 0)
  if (!order || (command.do === 'activate' && !day.inactive.includes(order))) return ['unknown-order']
  if (!SESSIONS[day.session][command.do === 'cancel' ? 'cancel' : 'amend']) return ['not-allowed-now']
  if (command.do === 'activate') return newOrderRules(day, { ...order, inactive: false })
  return command.do === 'amend' ? amendRules(day, order, command) : []
}

/** Every reason to refuse the command before it reaches the book. Empty if there is none. */
export function brokenRules(day, command) {
  if (command.do !== 'new') return changeRules(day, command)
  if (day.usedIds.has(command.id)) return ['duplicate-id']
  return command.code === day.facts.code ? newOrderRules(day, command) : ['unknown-instrument']
}
