import type { ReactNode } from 'react'
import { matchedAt } from '#shared/market/auction'
import { currencyOf } from '#shared/market/currency'
import { formatMoney, type Money, NO_MONEY } from '#shared/market/money'
import { totalQty } from '#shared/market/order'
import type { Preview } from '#shared/market/preview'
import type { Price } from '#shared/market/price'
import { chargesOn } from '#shared/rules/charges'
import { auctionIn } from '#shared/rules/permissions'
import { priceFormat, type ReferenceData, tradeValue } from '#shared/rules/reference-data'
import { text } from '#shared/text/catalogue'
import { money } from '#shared/text/en/desk-refusals'
import { count } from '#shared/text/format/numbers'
import { type Quoted, useMarket, useQuoted } from '../../../state/selectors'
import { Icon } from '../../../ui/icon'
import { worthOf } from './pre-trade-checks'
import { canBeTried, usePreviews } from './use-previews'
import type { Ready } from './verdict'

const { columns, names, preview: words } = text
/** A future can sweep more levels than there is room to list. */
const MAX_LEVELS: number = 3

function valueText(amount: Money, terms: ReferenceData): string {
  return money(formatMoney(amount), currencyOf(terms))
}

function Line({
  label,
  hint,
  children,
}: {
  readonly label: string
  readonly hint?: string
  readonly children: ReactNode
}): ReactNode {
  return (
    <div title={hint}>
      <dt>{label}</dt>
      <dd>{children}</dd>
    </div>
  )
}

function Value({
  label,
  value,
  terms,
}: {
  readonly label: string
  readonly value: Money
  readonly terms: ReferenceData
}): ReactNode {
  const { date } = useMarket()
  // The charges are worked out in Hong Kong dollars, and no exchange rate is known.
  const charges = currencyOf(terms) === 'HKD' ? chargesOn(value, terms.class, date) : null
  const items = charges?.items.map(([name, amount]) => `${words.chargeNames[name]} ${valueText(amount, terms)}`) ?? []
  return (
    <>
      <Line label={label}>{valueText(value, terms)}</Line>
      {charges && (
        <Line label={words.charges} hint={[words.chargesHint(text.date(date)), ...items].join('\n')}>
          {valueText(charges.total, terms)}
        </Line>
      )}
    </>
  )
}

export function fillsText({ fills }: Preview, terms: ReferenceData): string[] {
  const price = priceFormat(terms)
  const [first, last] = [fills[0], fills.at(-1)]
  if (!first || !last || fills.length <= MAX_LEVELS) return fills.map((fill) => words.at(fill.qty, price(fill.price)))
  return [words.at(totalQty(fills), text.quote.range(price(first.price), price(last.price)))]
}

function Outcome({ preview, quoted }: { readonly preview: Preview; readonly quoted: Quoted }): ReactNode {
  const { terms, indicative: was, phase } = quoted
  const { fills, place, indicative: will, fullFillPrice } = preview
  const auction = auctionIn(phase)
  const price = (value: Price | undefined): string => (value === undefined ? names.none : priceFormat(terms)(value))
  const [wasQty = '', willQty = ''] = [was, will].map((each) => count(each ? matchedAt(each) : 0))
  return (
    <>
      <Line label={words.fill}>
        {fills.length === 0 ? words.nothing : fillsText(preview, terms).map((level) => <div key={level}>{level}</div>)}
      </Line>
      {place && (
        <Line label={auction || fills.length === 0 ? words.place : words.restPlace}>
          {words.ahead(place.position, place.qtyAhead)}
        </Line>
      )}
      {auction && (
        <Line label={text.pricing.chosen(auction)}>{words.becomes(price(was?.price), price(will?.price))}</Line>
      )}
      {auction && <Line label={terms.contract ? columns.matched : columns.iev}>{words.becomes(wasQty, willQty)}</Line>}
      <Line label={words.fullFill}>{fullFillPrice === null ? words.noFullFill : price(fullFillPrice)}</Line>
    </>
  )
}

/** What the order would do, as the engine itself works it out. */
export function IfMatched({ ready: { request, order } }: { readonly ready: Ready }): ReactNode {
  const quoted = useQuoted()
  const { terms } = quoted
  const [preview] = usePreviews(canBeTried(request) ? [request] : [], quoted)
  const filled = preview?.fills.reduce((sum, { price, qty }) => sum.plus(tradeValue(terms, price, qty)), NO_MONEY)
  const whole =
    request.do === 'manual-trade'
      ? tradeValue(terms, request.price, request.qty)
      : worthOf(order, order.qty, quoted, preview?.indicative?.price)
  const fillsInPart = preview && totalQty(preview.fills) < order.qty
  const format = priceFormat(terms)
  const trigger = preview?.trigger
  const title = auctionIn(quoted.phase) ? words.inAuction : words.atOnce
  return (
    <>
      {trigger && (
        <p className="bad">
          <Icon name="warning" />{' '}
          {words.trigger(format(trigger.price), format(trigger.band.lower), format(trigger.band.upper))}
        </p>
      )}
      <fieldset className="if-matched">
        {preview && <legend>{title}</legend>}
        <dl>
          {preview && <Outcome preview={preview} quoted={quoted} />}
          {filled?.gt(0) ? (
            <>
              <Value label={terms.contract ? text.futures.value : columns.consideration} value={filled} terms={terms} />
              {fillsInPart && whole && <Line label={words.wholeOrder}>{valueText(whole, terms)}</Line>}
            </>
          ) : (
            whole && <Value label={words.ifFilled} value={whole} terms={terms} />
          )}
        </dl>
      </fieldset>
    </>
  )
}
