import type { ReactNode } from 'react'
import { INSTRUMENT_CLASSES } from '#shared/market/instrument'
import { text } from '#shared/text/catalogue'
import { type DescribedInstrument, type Description, instrumentIn } from '../../../state/described-market'
import { Select, textFieldsOf } from '../../../ui/labelled'

const { orderImport: words, columns } = text

interface MarketFieldsProps {
  readonly description: Description
  readonly codes: readonly string[]
  onChange(description: Description): void
}

function InstrumentRow({
  code,
  description,
  onChange,
}: Omit<MarketFieldsProps, 'codes'> & { readonly code: string }): ReactNode {
  const instrument = instrumentIn(description, code)
  const change = (part: Partial<DescribedInstrument>): void =>
    onChange({ ...description, instruments: new Map(description.instruments).set(code, { ...instrument, ...part }) })
  const field = (name: 'lot' | 'previousClose', label: string, placeholder?: string): ReactNode => (
    <input
      aria-label={words.of(label, code)}
      placeholder={placeholder}
      value={instrument[name]}
      onChange={({ target }) => change({ [name]: target.value })}
    />
  )
  return (
    <tr>
      <td>{code}</td>
      <td>
        <Select
          label={words.of(words.class, code)}
          value={instrument.class}
          choices={INSTRUMENT_CLASSES}
          nameOf={(each) => text.names.instrumentClass[each]}
          onChange={(each) => change({ class: each })}
        />
      </td>
      <td>{instrument.class !== 'future' && field('lot', words.lot)}</td>
      <td>{field('previousClose', columns.previousClose, words.listingDay)}</td>
    </tr>
  )
}

/** The fields for the market details that a log does not contain. */
export function MarketFields({ description, codes, onChange }: MarketFieldsProps): ReactNode {
  const field = textFieldsOf(description, onChange)
  return (
    <>
      <div className="described-market">
        <div className="fields">
          {field('date', text.simulation.date, 'YYYY-MM-DD')}
          {field('dealer', words.dealer, '1234')}
          {field('match', words.match, words.atRandom)}
          {field('close', words.close, words.atRandom)}
        </div>
        <div className="data-table">
          <table aria-label={words.market}>
            <thead>
              <tr>
                {[columns.code, words.class, words.lot, columns.previousClose].map((heading) => (
                  <th key={heading}>{heading}</th>
                ))}
              </tr>
            </thead>
            <tbody>
              {codes.map((code) => (
                <InstrumentRow key={code} code={code} description={description} onChange={onChange} />
              ))}
            </tbody>
          </table>
        </div>
      </div>
      <p className="soft">{words.assumes}</p>
    </>
  )
}
