import { type ReactNode, useEffect, useState } from 'react'
import { text } from '#shared/text/catalogue'
import { openFiles } from '../../state/open-files'

function bringsFiles({ dataTransfer }: DragEvent): boolean {
  return dataTransfer?.types.includes('Files') ?? false
}

/** Opens files that are dropped anywhere on the window. By default the browser would navigate to them. */
export function DropOverlay(): ReactNode {
  const [over, setOver] = useState(false)
  useEffect(() => {
    const listening = new AbortController()
    function onDrag(event: DragEvent): void {
      if (!bringsFiles(event)) return
      event.preventDefault()
      event.stopPropagation()
      setOver(event.type === 'dragover' || (event.type === 'dragleave' && event.relatedTarget !== null))
      if (event.type === 'drop') void openFiles([...(event.dataTransfer?.files ?? [])])
    }
    for (const type of ['dragover', 'dragleave', 'drop'] as const)
      addEventListener(type, onDrag, { capture: true, signal: listening.signal })
    return () => listening.abort()
  }, [])
  return over && <div className="drop-overlay">{text.replay.dropHere}</div>
}
