import { type ReactNode, useState } from 'react'
import { parseBroker } from '#shared/market/broker'
import { SIDES, type Side } from '#shared/market/order'
import type { Time } from '#shared/market/time'
import { plain, typedPrice, typedQty } from '#shared/market/typed'
import type { InstrumentState } from '#shared/rules/instrument-state'
import { checkManualTrade, checkReporting, PRE_OPENING_DEADLINE } from '#shared/rules/manual-trades'
import { priceFormat } from '#shared/rules/reference-data'
import { MARKET_OPEN } from '#shared/rules/securities-day'
import { text } from '#shared/text/catalogue'
import { useMarket, useQuoted } from '../../../state/selectors'
import { type Answered, useDraft } from '../../../state/ticket-draft'
import { useNow } from '../../../state/use-now'
import { Choices } from '../../../ui/choices'
import { Option } from '../../../ui/option'
import { Empty } from '../../../ui/panel'
import { Field } from '../ticket/field'
import { OrderForm } from '../ticket/order-form'
import { AccountField } from '../ticket/order-options'
import { breachOf, type Exposure, farFromNominal } from '../ticket/pre-trade-checks'
import { useExposure } from '../ticket/use-exposure'
import { refused, unreadable, type Verdict } from '../ticket/verdict'

const { manualTrade, names, ticket } = text

interface Report {
  readonly side: Side
  readonly counterparty: string
  readonly price: string
  readonly qty: string
  readonly preOpening: boolean
  readonly answer: Answered | null
}

const BLANK: Report = { side: 'sell', counterparty: '', price: '', qty: '', preOpening: false, answer: null }

interface Reporter {
  readonly dealer: string
  readonly account: string | undefined
  readonly exposure: Exposure
}

function assess(
  report: Report,
  { dealer, account, exposure }: Reporter,
  now: Time,
  standing: InstrumentState,
): Verdict {
  const barred = checkReporting(standing)
  if (barred) return refused(barred, standing)
  const [counterparty, price, qty] = [
    parseBroker(plain(report.counterparty)),
    typedPrice(report.price),
    typedQty(report.qty, standing.terms.lot),
  ]
  if (counterparty === null)
    return unreadable(report.counterparty, manualTrade.needsCounterparty, manualTrade.needsCounterparty)
  if (price === null) return unreadable(report.price, ticket.needsPrice, ticket.badPrice)
  if (qty === null) return unreadable(report.qty, ticket.needsQty, ticket.badQty)

  const { side, preOpening } = report
  const refusal = checkManualTrade({ buyer: dealer, seller: counterparty, price, qty, preOpening }, now, standing)
  if (refusal) return refused(refusal, standing)
  const order = { side, price, qty }
  const breach = breachOf(
    { ...order, account, manual: counterparty === dealer ? 'cross' : 'trade' },
    standing,
    exposure,
  )
  if (breach !== null) return { state: 'refused', reason: breach }

  const request = {
    do: 'manual-trade',
    code: standing.terms.code,
    side,
    counterparty,
    price,
    qty,
    preOpening,
    account,
  } as const
  const label = manualTrade.send(side, qty, priceFormat(standing.terms)(price))

  const warnings = [...farFromNominal(price, standing), text.risk.reportIsFinal]
  return { state: 'ready', request, order, type: null, account, label, notes: [], warnings, done: manualTrade.reported }
}

function ReportForm({ standing }: { readonly standing: InstrumentState }): ReactNode {
  const { dealer } = useMarket()
  const now = useNow()
  const exposure = useExposure()
  const account = useDraft((draft) => draft.account)
  const [report, setReport] = useState<Report>(BLANK)
  const edit = (change: Partial<Report>): void => setReport((was) => ({ ...was, answer: null, ...change }))
  const { code, name } = standing.terms
  return (
    <OrderForm
      side={report.side}
      verdict={assess(report, { dealer, account: plain(account) || undefined, exposure }, now, standing)}
      question={text.risk.confirmReport}
      onUse={(field, value) => edit({ [field]: value })}
      idleLabel={manualTrade.report}
      answer={report.answer}
      onAnswer={(answer) =>
        setReport((now) => ({ ...now, answer, qty: answer.failed || now.qty !== report.qty ? now.qty : '' }))
      }
      onClear={() => setReport(BLANK)}
    >
      <p>
        <b>
          {code} {name}
        </b>
      </p>
      <p className="reason">{manualTrade.hint}</p>
      <Choices
        label={ticket.side}
        className="sides"
        choices={SIDES.map((value) => ({ value, label: names.side[value] }))}
        chosen={report.side}
        onChoose={(side) => edit({ side })}
      />
      <Field
        label={manualTrade.counterparty}
        hint={manualTrade.counterpartyHint}
        value={report.counterparty}
        onChange={(counterparty) => edit({ counterparty })}
      />
      <Field label={ticket.price} hint="" value={report.price} onChange={(price) => edit({ price })} />
      <Field label={ticket.quantity} hint="" value={report.qty} onChange={(qty) => edit({ qty })} />
      <div className="options">
        <AccountField />
      </div>
      {(report.preOpening || (now >= MARKET_OPEN && now < PRE_OPENING_DEADLINE)) && (
        <Option
          label={manualTrade.preOpening}
          checked={report.preOpening}
          onChange={(preOpening) => edit({ preOpening })}
        />
      )}
    </OrderForm>
  )
}

export function ManualTrade(): ReactNode {
  const standing = useQuoted()
  if (standing.terms.onFeed) return <Empty>{text.problem({ cause: 'not-routed' })}</Empty>
  return <ReportForm key={standing.code} standing={standing} />
}
