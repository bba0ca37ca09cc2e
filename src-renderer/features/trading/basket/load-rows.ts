import { MAX_BASKET_ROWS, type ReadBasket } from '#shared/protocol/basket'
import { text } from '#shared/text/catalogue'
import { type Answer, failureOf } from '../../../state/connection'
import { showError } from '../../../state/dialogs'
import { sendFile } from '../../../state/send-file'
import { rowFrom } from './basket-rows'
import { changeBasket, useBasket } from './basket-store'
import { type Faults, type Merged, mergeRows } from './merge-rows'

const { basket: words } = text

/** Rows, or the sentence that says why there are none. */
type Read = (ReadBasket & { readonly note?: string }) | string

function whyUnread(answer: Answer): string {
  if (answer.outcome !== 'fault' || answer.fault.line === null) return failureOf(answer) ?? ''
  return words.rowsSay([answer.fault.line], text.fault({ ...answer.fault, file: null }))
}

async function readFile(file: File): Promise<Read> {
  const answer = await sendFile(file, (sent) => ({ do: 'read-basket', file: sent }))
  return (answer.outcome === 'done' && answer.basket) || whyUnread(answer)
}

function problemsIn({ rows }: ReadBasket): number {
  return rows.filter((row) => 'problem' in row).length
}

/** Corrected rows are usually pasted without headings, so also try reading them with the basket's headings. */
async function readPasted(pasted: string): Promise<Read> {
  const { headings } = useBasket.getState()
  const plain = await readFile(new File([pasted], words.pasted))
  if (headings.length === 0 || typeof plain === 'string' || plain.headings) return plain
  const line = headings.map((each) => `"${each.replaceAll('"', '""')}"`).join(pasted.includes('\t') ? '\t' : ',')
  const headed = await readFile(new File([`${line}\n${pasted}`], words.pasted))
  if (typeof headed === 'string' || problemsIn(headed) > problemsIn(plain)) return plain
  return { ...headed, note: words.readAs(headings.filter(Boolean)) }
}

function sentencesOf({ replaced, added, alike, unchanged }: Merged): string[] {
  return [
    replaced.length > 0 && words.rowsSay(replaced, words.replaced),
    added.length > 0 && words.added(added.length),
    unchanged > 0 && words.alreadyHere(unchanged),
    alike.length > 0 && words.rowsSay(alike, words.alike),
  ].filter((sentence) => sentence !== false)
}

function take(read: Read, faults: Faults): void {
  const was = useBasket.getState()
  const refuse = (message: string): void => useBasket.setState({ outcome: { tone: 'bad', message } })
  if (typeof read === 'string') {
    refuse(read)
    return
  }
  const merged = mergeRows(was.rows, read.rows.map(rowFrom), faults)
  if (merged.rows.length > MAX_BASKET_ROWS) {
    refuse(words.tooMany(merged.rows.length, MAX_BASKET_ROWS))
    return
  }
  const unread = [...new Set([...was.unread, ...read.unread])]
  changeBasket({ rows: [...merged.rows], unread, headings: [...(read.headings ?? was.headings)] })
  const message = [...sentencesOf(merged), read.note].filter(Boolean).join(' ')
  useBasket.setState({ outcome: { tone: merged.alike.length > 0 ? 'warning' : 'good', message }, loads: was.loads + 1 })
}

/** Adds a file's rows, or pasted ones. The rows in the basket stay, whether or not the new ones can be read. */
export async function loadRows(source: File | string, faults: Faults): Promise<void> {
  if (useBasket.getState().busy) return showError(text.shell.stillWaiting)
  useBasket.setState({ busy: 'reading', outcome: null })
  const read = await (typeof source === 'string' ? readPasted(source) : readFile(source))
  useBasket.setState({ busy: null })
  take(read, faults)
}
