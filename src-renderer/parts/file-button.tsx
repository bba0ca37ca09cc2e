import { type ReactNode, useRef } from 'react'

interface FileButtonProps {
  readonly label: string
  /** What kind of file it asks for. */
  readonly name: string
  readonly accept: string
  onChoose(file: File): void
}

export function FileButton({ label, name, accept, onChoose }: FileButtonProps): ReactNode {
  const picker = useRef<HTMLInputElement>(null)

  function choose(input: HTMLInputElement): void {
    const file = input.files?.[0]
    // Otherwise choosing the same file again, once mended, would do nothing.
    input.value = ''
    if (file) onChoose(file)
  }

  return (
    <>
      <button type="button" onClick={() => picker.current?.click()}>
        {label}
      </button>
      <input
        ref={picker}
        type="file"
        hidden
        accept={accept}
        aria-label={name}
        onChange={({ target }) => choose(target)}
      />
    </>
  )
}
