import './settlement.css'
import type { ReactNode } from 'react'
import { create } from 'zustand'
import { SETTLED, type Settled, type Settlement } from '#shared/market/settlement'
import { settlementAssumptions } from '#shared/rules/settlement'
import { text } from '#shared/text/catalogue'
import { grouped } from '#shared/text/format/numbers'
import { failureOf } from '../../state/connection'
import { sendFile } from '../../state/send-file'
import { FileButton } from '../../ui/file-button'
import { Empty } from '../../ui/panel'

const { settlement: words } = text

interface Working {
  readonly contract: Settled
  readonly file: File | null
  readonly result: Settlement | null
  readonly failure: string | null
}

const useWorking = create<Working>(() => ({ contract: 'index', file: null, result: null, failure: null }))

async function settle(change: Partial<Working>): Promise<void> {
  useWorking.setState(change)
  const { contract, file } = useWorking.getState()
  if (!file) return
  const answer = await sendFile(file, (sent) => ({ do: 'settle', file: sent, contract }))
  useWorking.setState({ result: (answer.outcome === 'done' && answer.settlement) || null, failure: failureOf(answer) })
}

function Readings({ result }: { readonly result: Settlement }): ReactNode {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it
    <div className="readings" tabIndex={0}>
      <p>{words.method(result)}</p>
      {result.doubtful.map(({ at, value, line }) => (
        <p key={line} className="warning">
          {words.doubtful(words.readingTime(at), value, line)}
        </p>
      ))}
      <ol aria-label={words.readings}>
        {result.used.map(({ at, value }) => (
          <li key={at}>
            <span className="soft">{words.readingTime(at)}</span> {grouped(value)}
          </li>
        ))}
      </ol>
      {settlementAssumptions(result).map((id) => (
        <p key={id} className="soft">
          {text.assumed('', id)}
        </p>
      ))}
    </div>
  )
}

export function FinalSettlement(): ReactNode {
  const { contract, file, result, failure } = useWorking()
  return (
    <>
      <div className="toolbar">
        <select
          aria-label={words.contract}
          value={contract}
          onChange={({ target }) => settle({ contract: target.value as Settled })}
        >
          {SETTLED.map((each) => (
            <option key={each} value={each}>
              {words.contracts[each]}
            </option>
          ))}
        </select>
        <FileButton
          label={words.open}
          name={words.file}
          accept=".csv,.tsv,.txt"
          onChoose={(chosen) => settle({ file: chosen })}
        />
        <span className="soft">{file?.name}</span>
        {result && (
          <span className="settlement-price">
            {words.price} <b>{grouped(result.price)}</b>
          </span>
        )}
      </div>
      {failure ? (
        <p className="empty bad" role="alert">
          {failure}
        </p>
      ) : result ? (
        <Readings result={result} />
      ) : (
        <Empty>{words.empty}</Empty>
      )}
    </>
  )
}
