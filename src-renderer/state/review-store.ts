import { create } from 'zustand'
import type { Verdict } from '#shared/protocol/order-review'
import type { ReviewSummary, TriageRow } from '#shared/protocol/review'
import { text } from '#shared/text/catalogue'
import { type Answer, failureOf, request } from './connection'
import { sendFile } from './send-file'

interface ReviewState {
  readonly open: boolean
  readonly summary: ReviewSummary | null
  readonly rows: readonly TriageRow[]
  /** The `index` of the order that was clicked. */
  readonly chosen: number | null
  readonly verdict: Verdict | undefined
  readonly words: string
  /** A label for the host's current task. */
  readonly working: string | null
  /** Why the last files or requests failed. */
  readonly failures: readonly string[]
}

export const useReview = create<ReviewState>(() => ({
  open: false,
  summary: null,
  rows: [],
  chosen: null,
  verdict: undefined,
  words: '',
  working: null,
  failures: [],
}))

/** The most urgent order is displayed until the user clicks another. */
export function shownIndex({ chosen, rows }: ReviewState): number | null {
  return chosen ?? rows[0]?.index ?? null
}

let queue: Promise<unknown> = Promise.resolve()

/** Runs changes one at a time, so that each is followed by its own refresh of the table. */
function enqueue<T>(work: () => Promise<T>): Promise<T> {
  const done = queue.then(work).finally(() => useReview.setState({ working: null }))
  queue = done.catch(() => null)
  return done
}

/** Fetches the whole table, a page at a time. Returns the error, or null on success. */
async function fetchTriage(): Promise<string | null> {
  useReview.setState({ working: text.reviewScreen.reviewing })
  let rows: readonly TriageRow[] = []
  let summary: ReviewSummary | undefined
  do {
    const answer: Answer<'review-triage'> = await request({
      do: 'review-triage',
      from: rows.length,
      revision: summary?.revision,
    })
    if (answer.outcome !== 'done') return failureOf(answer)
    summary = answer.review.summary
    rows = rows.concat(answer.review.rows)
  } while (rows.length < summary.orders)
  useReview.setState({ summary, rows })
  return null
}

async function sendPrices(files: readonly File[]): Promise<string[]> {
  const failures: string[] = []
  for (const file of files) {
    useReview.setState({ working: text.reviewScreen.reading(file.name) })
    const failure = failureOf(await sendFile(file, (sent) => ({ do: 'review-file', file: sent })))
    if (failure) failures.push(failure)
  }
  return failures
}

async function show(files: readonly File[]): Promise<void> {
  useReview.setState({ open: true, failures: [] })
  const failures = [...(await sendPrices(files)), await fetchTriage()]
  useReview.setState({ failures: failures.filter((each) => each !== null) })
}

/** Opens the host's current review, and adds any given price files. */
export function openReview(prices: readonly File[] = []): Promise<void> {
  return enqueue(() => show(prices))
}

export function closeReview(): void {
  useReview.setState({ open: false })
}

/** Asks the host for a change and, unless it is refused, shows the result. Gives the reason for a refusal. */
export function changeReview(ask: () => Promise<Answer>): Promise<string | null> {
  return enqueue(async () => {
    const failure = failureOf(await ask())
    if (failure === null) void openReview()
    return failure
  })
}

/** As `changeReview`, for orders that replace those under review. */
export function replaceOrders(ask: () => Promise<Answer>, prices: readonly File[] = []): Promise<string | null> {
  return enqueue(async () => {
    const failure = failureOf(await ask())
    if (failure !== null) return failure
    useReview.setState({ summary: null, rows: [], chosen: null, verdict: undefined, words: '' })
    void openReview(prices)
    return null
  })
}
