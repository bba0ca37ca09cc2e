import { type ReactNode, useEffect, useState } from 'react'
import { SEAT_LINK, type ToDesktop } from '#shared/protocol/bridge'
import { text } from '#shared/text/catalogue'
import { requestConnection, useConnections } from '../../state/connections'
import { Dialog } from '../../ui/dialog'
import { CheckField, Failure, TextField } from '../../ui/labelled'
import { RowAction } from '../../ui/row-action'

const { link: words } = text
const IN_THE_OPEN: RegExp = /^http:\/\/(?!(localhost|127\.[\d.]+|\[::1\])[:/?])./i

export function ConnectDialog({ onClose }: { onClose(): void }): ReactNode {
  const { current, saved, canSave } = useConnections()
  const [typed, setTyped] = useState('')
  const [save, setSave] = useState(false)
  const [failure, setFailure] = useState<string | null>(null)
  const [waiting, setWaiting] = useState(false)
  const link = typed.trim()
  // The keyring may have been unlocked since the app started.
  useEffect(() => void requestConnection({ do: 'connections' }), [])

  async function ask(request: ToDesktop): Promise<void> {
    setWaiting(true)
    const error = await requestConnection(request)
    setWaiting(false)
    if (error) setFailure(words.error(error))
    else onClose()
  }

  const run = (): unknown => (SEAT_LINK.test(link) ? ask({ do: 'connect', link, save }) : setFailure(words.badLink))
  return (
    <Dialog
      title={words.title}
      action={{ label: waiting ? text.replay.working : words.connect, waiting, run }}
      onClose={onClose}
    >
      {current !== null && (
        <p className="sources">
          <span>{words.connected(current)}</span>
          <button type="button" onClick={() => ask({ do: 'disconnect' })}>
            {words.disconnect}
          </button>
        </p>
      )}
      <div className="fields">
        <TextField label={words.address} value={typed} onChange={setTyped} />
      </div>
      <p className={IN_THE_OPEN.test(link) ? 'warning' : 'soft'}>
        {IN_THE_OPEN.test(link) ? words.unencrypted : words.addressHint}
      </p>
      {canSave ? (
        <CheckField label={words.save} value={save} onChange={setSave} />
      ) : (
        <p className="soft">{words.cannotSave}</p>
      )}
      {saved.map(({ id, host }) => (
        <p key={id} className="sources">
          <span>{host}</span>
          <RowAction
            label={words.connect}
            name={words.connectTo(host)}
            disabledReason={null}
            run={() => ask({ do: 'connect-saved', id })}
          />
          <RowAction
            label={words.forget}
            name={words.forgetOne(host)}
            disabledReason={null}
            run={() => requestConnection({ do: 'forget', id })}
          />
        </p>
      ))}
      <Failure>{failure}</Failure>
    </Dialog>
  )
}
