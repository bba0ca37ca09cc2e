import { type ReactNode, useCallback, useMemo } from 'react'
import { present } from '#shared/market/assert'
import type { SentFile } from '#shared/protocol/requests'
import type { SecuritiesPreview } from '#shared/protocol/securities-preview'
import { text } from '#shared/text/catalogue'
import { failureOf, request } from '../../../state/connection'
import { packed } from '../../../state/send-file'
import { useInquiry } from '../../../state/use-inquiry'
import { FileButton } from '../../../ui/file-button'
import { Failure } from '../../../ui/labelled'
import './own-securities.css'

const { ownSecurities: words } = text

/** What the dealer has typed or pasted, or a file that is too long to edit here. */
export type OwnSecurities = { readonly typed: string } | { readonly file: SentFile } | { readonly failure: string }

export const NO_SECURITIES: OwnSecurities = { typed: '' }

export function sentSecurities(own: OwnSecurities): SentFile | undefined {
  if ('file' in own) return own.file
  if (!('typed' in own) || own.typed.trim() === '') return undefined
  const bytes = Array.from(new TextEncoder().encode(own.typed), (byte) => String.fromCharCode(byte))
  return { name: words.typedName, base64: btoa(bytes.join('')) }
}

async function opened(chosen: File): Promise<OwnSecurities> {
  const file = await packed(chosen)
  if ('problem' in file) return { failure: text.fault(file) }
  const answer = await request({ do: 'read-securities', file })
  if (answer.outcome !== 'done') return { failure: failureOf(answer) ?? '' }
  return answer.securities.text === null ? { file } : { typed: answer.securities.text }
}

function Summary({ preview }: { readonly preview: SecuritiesPreview }): ReactNode {
  const { securities, withoutClose, leftOut, assumed, vcmPercent, unread, badRows, badRowCount } = preview
  const notes = [
    withoutClose > 0 && words.withoutClose(withoutClose),
    leftOut > 0 && words.leftOut(leftOut),
    assumed.length > 0 && words.assumed(assumed.map((column) => words.usual[column])),
    preview.outsideCas > 0 && words.outsideCas,
    !assumed.includes('vcm') && words.vcmTier(vcmPercent),
    unread.length > 0 && words.unread(unread),
  ]
  return (
    <div className="own-securities-summary" role="status">
      {badRows.map((fault) => (
        <p key={fault.line} className="bad">
          {words.badRow(fault.line ?? 1, text.problem(fault.problem))}
        </p>
      ))}
      {badRowCount > badRows.length && <p className="bad">{words.moreBadRows(badRowCount - badRows.length)}</p>}
      <p>{words.found(securities)}</p>
      <p className="soft">{notes.filter(Boolean).join(' ')}</p>
    </div>
  )
}

interface OwnSecuritiesProps {
  readonly value: OwnSecurities
  onChange(value: OwnSecurities): void
}

export function OwnSecuritiesField({ value, onChange }: OwnSecuritiesProps): ReactNode {
  const file = useMemo(() => sentSecurities(value), [value])
  const ask = useCallback(() => request({ do: 'read-securities', file: present(file, 'the securities') }), [file])
  const { answer } = useInquiry(file ? ask : null)
  const unread = answer?.outcome === 'fault' ? text.fault({ ...answer.fault, file: null }) : answer && failureOf(answer)
  return (
    <div className="own-securities">
      <div className="fields">
        {'file' in value ? (
          <p>{value.file.name}</p>
        ) : (
          <label>
            {words.label}
            <textarea
              rows={4}
              wrap="off"
              spellCheck={false}
              placeholder={words.example}
              value={'typed' in value ? value.typed : ''}
              onChange={({ target }) => onChange({ typed: target.value })}
            />
          </label>
        )}
      </div>
      <div className="own-securities-actions">
        <FileButton
          label={words.open}
          name={words.label}
          accept=".csv,.tsv,.txt,.xlsx"
          onChoose={(chosen) => void opened(chosen).then(onChange)}
        />
        {file ? (
          <button type="button" onClick={() => onChange(NO_SECURITIES)}>
            {words.clear}
          </button>
        ) : (
          <span className="soft">{words.hint}</span>
        )}
      </div>
      <Failure>{'failure' in value ? value.failure : unread}</Failure>
      {answer?.outcome === 'done' && <Summary preview={answer.securities} />}
    </div>
  )
}
