import { type ReactNode, useState } from 'react'
import { SCENARIO_EXTENSIONS } from '#shared/protocol/file-kinds'
import { text } from '#shared/text/catalogue'
import { failureOf } from '../../state/connection'
import { sendFile } from '../../state/send-file'
import { Dialog } from '../../ui/dialog'
import { FileButton } from '../../ui/file-button'
import { Failure } from '../../ui/labelled'

const { wire: words } = text

export function AttachDialog({ onClose }: { onClose(): void }): ReactNode {
  const [file, setFile] = useState<File | null>(null)
  const [password, setPassword] = useState('')
  const [failure, setFailure] = useState<string | null>(null)

  async function run(): Promise<void> {
    const failed = file
      ? failureOf(await sendFile(file, (sent) => ({ do: 'attach', file: sent, password })))
      : words.noFile
    setFailure(failed)
    if (failed === null) onClose()
  }

  function choose(chosen: File): void {
    setFile(chosen)
    setFailure(null)
  }

  return (
    <Dialog title={words.title} action={{ label: words.attach, run }} onClose={onClose}>
      <p className="soft">{words.hint}</p>
      <div className="sources">
        <FileButton label={words.choose} name={words.fileName} accept={SCENARIO_EXTENSIONS.join()} onChoose={choose} />
        <span>{file?.name}</span>
      </div>
      <div className="fields">
        <label>
          {words.password}
          <input
            type="password"
            autoComplete="off"
            maxLength={255}
            placeholder={words.passwordHint}
            value={password}
            onChange={({ target }) => setPassword(target.value)}
          />
        </label>
      </div>
      <Failure>{failure}</Failure>
    </Dialog>
  )
}
