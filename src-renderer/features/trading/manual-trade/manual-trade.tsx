import type { ReactNode } from 'react'
import { typedAccount } from '#shared/market/account'
import { parseBroker } from '#shared/market/broker'
import { SIDES } from '#shared/market/order'
import type { Time } from '#shared/market/time'
import { plain, typedPrice, typedQty } from '#shared/market/typed'
import type { InstrumentState } from '#shared/rules/instrument-state'
import { checkManualTrade, checkReporting, PRE_OPENING_DEADLINE } from '#shared/rules/manual-trades'
import { priceFormat } from '#shared/rules/reference-data'
import { MARKET_OPEN } from '#shared/rules/securities-day'
import { text } from '#shared/text/catalogue'
import { useMarket, useQuoted, whyNot } from '../../../state/selectors'
import { useTerminal } from '../../../state/terminal'
import { useNow } from '../../../state/use-now'
import { Choices } from '../../../ui/choices'
import { Option } from '../../../ui/option'
import { Empty } from '../../../ui/panel'
import { AccountField } from '../accounts/account-field'
import { AccountAllowance } from '../ticket/account-allowance'
import { checkAccount } from '../ticket/assess-order'
import { Field } from '../ticket/field'
import { OrderForm } from '../ticket/order-form'
import { breachOf, type Exposure, farFromNominal } from '../ticket/pre-trade-checks'
import { useExposure } from '../ticket/use-exposure'
import { refused, unreadable, type Verdict } from '../ticket/verdict'
import { BLANK_REPORT, editReport as edit, type Report, sendReport, useReport } from './report-draft'

const { manualTrade, names, ticket } = text

interface Reporter {
  readonly dealer: string
  readonly exposure: Exposure
}

function assess(report: Report, { dealer, exposure }: Reporter, now: Time, instrument: InstrumentState): Verdict {
  const notAllowed = checkReporting(instrument)
  if (notAllowed) return refused(notAllowed, instrument)
  const [counterparty, price, qty] = [
    parseBroker(plain(report.counterparty)),
    typedPrice(report.price),
    typedQty(report.qty, instrument.terms.lot),
  ]
  if (counterparty === null)
    return unreadable(report.counterparty, manualTrade.needsCounterparty, manualTrade.needsCounterparty)
  if (price === null) return unreadable(report.price, ticket.needsPrice, ticket.badPrice)
  if (qty === null) return unreadable(report.qty, ticket.needsQty, ticket.badQty)

  const account = typedAccount(report.account)
  const badAccount = checkAccount(account)
  if (badAccount) return badAccount

  const { side, preOpening } = report
  const refusal = checkManualTrade({ buyer: dealer, seller: counterparty, price, qty, preOpening }, now, instrument)
  if (refusal) return refused(refusal, instrument)
  const order = { side, price, qty }
  const breach = breachOf(
    { ...order, account, manual: counterparty === dealer ? 'cross' : 'trade' },
    instrument,
    exposure,
  )
  if (breach !== null) return { state: 'refused', reason: breach }

  const request = {
    do: 'manual-trade',
    code: instrument.terms.code,
    side,
    counterparty,
    price,
    qty,
    preOpening,
    account,
  } as const
  const label = manualTrade.send(side, qty, priceFormat(instrument.terms)(price))

  const warnings = [...farFromNominal(price, instrument), text.risk.reportIsFinal]
  const options = [manualTrade.withBroker(counterparty), ...(preOpening ? [manualTrade.preOpening] : [])]
  const words = { label, options, question: text.risk.confirmReport, notes: [], warnings, done: manualTrade.reported }
  return { state: 'ready', request, order, type: null, account, ...words }
}

function ReportForm({ instrument }: { readonly instrument: InstrumentState }): ReactNode {
  const { dealer } = useMarket()
  const now = useNow()
  const exposure = useExposure()
  const report = useReport()
  const { code, name } = instrument.terms
  return (
    <OrderForm
      side={report.side}
      verdict={assess(report, { dealer, exposure }, now, instrument)}
      sending={report.sending !== null}
      onUse={(field, value) => edit({ [field]: value })}
      idleLabel={manualTrade.report}
      answer={report.answer}
      onSend={(ready) => sendReport(ready, code)}
      onOverridden={() => edit({ ...BLANK_REPORT, answer: { failed: false, message: text.supervision.overridden } })}
      onClear={() => edit(BLANK_REPORT)}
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
        <AccountField value={report.account} onChange={(account) => edit({ account })} />
      </div>
      <AccountAllowance
        account={report.account}
        side={report.side}
        price={typedPrice(report.price)}
        qty={typedQty(report.qty, instrument.terms.lot)}
        manual={parseBroker(plain(report.counterparty)) === dealer ? 'cross' : 'trade'}
        exposure={exposure}
        onUse={(qty) => edit({ qty })}
      />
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
  const instrument = useQuoted()
  // A replay keeps the form, which says why it cannot be sent.
  const unavailable = useTerminal((state) => (state.replay ? null : whyNot(state, 'manual-trades')))
  if (unavailable) return <Empty>{unavailable}</Empty>
  return <ReportForm instrument={instrument} />
}
