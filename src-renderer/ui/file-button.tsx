import { type ReactNode, useId } from 'react'

interface Picking {
  /** What kind of file it asks for. */
  readonly name: string
  readonly accept: string
  readonly multiple?: boolean
  onChoose(file: File, ...more: File[]): void
}

/** A hidden file input. Clicking it by its id opens the system's file dialog. */
export function FilePicker({ id, name, accept, multiple, onChoose }: Picking & { readonly id: string }): ReactNode {
  function choose(input: HTMLInputElement): void {
    const [file, ...more] = input.files ?? []
    // Reset the input, so that the same file can be chosen again after it is corrected.
    input.value = ''
    if (file) onChoose(file, ...more)
  }
  return (
    <input
      id={id}
      type="file"
      hidden
      accept={accept}
      multiple={multiple}
      aria-label={name}
      onChange={({ target }) => choose(target)}
    />
  )
}

export function FileButton({ label, ...picking }: Picking & { readonly label: string }): ReactNode {
  const id = useId()
  return (
    <>
      <button type="button" onClick={() => document.getElementById(id)?.click()}>
        {label}
      </button>
      <FilePicker id={id} {...picking} />
    </>
  )
}
