import type { AssumptionId } from '../../market/assumptions'
import type { Cancellation, CancellationFacts } from '../../market/cancellation'
import type { Refusal, RefusalFacts } from '../../market/refusal'
import type { Note, NoteFacts } from '../../protocol/note'
import type { Fault, Problem, ProblemFacts } from '../../protocol/problem'
import { type PriceFormat, priceFormat } from '../../rules/reference-data'
import { type Sentences, say } from './sentences'

interface Parts {
  readonly refusals: Sentences<RefusalFacts>
  readonly cancellations: Sentences<CancellationFacts>
  readonly notes: Sentences<NoteFacts>
  readonly problems: Sentences<ProblemFacts>
  readonly assumptions: Readonly<Record<AssumptionId, string>>
  restingOn(sentence: string, assumption: string): string
  faultAt(file: string | null, line: number | null, sentence: string): string
}

interface Causes {
  assumed(sentence: string, assumption: AssumptionId | undefined): string
  refusal(refusal: Refusal, price: PriceFormat): string
  cancellation(why: Cancellation, price: PriceFormat): string
  note(file: string | null, note: Note): string
  fault(fault: Fault): string
  /** For a problem that does not come from a file. */
  problem(problem: Problem): string
}

/** Builds the functions that turn causes into sentences, for one language. */
export function causesInWords(parts: Parts): Causes {
  const { refusals, cancellations, notes, problems, assumptions, restingOn, faultAt } = parts
  const plain = priceFormat(undefined)
  const assumed: Causes['assumed'] = (sentence, id) => (id ? restingOn(sentence, assumptions[id]) : sentence)
  const problem: Causes['problem'] = (each) => say<ProblemFacts, keyof ProblemFacts>(problems, each, plain)
  return {
    assumed,
    problem,
    refusal: (refusal, price) =>
      assumed(say<RefusalFacts, Refusal['cause']>(refusals, refusal, price), refusal.assumed),
    cancellation: (why, price) =>
      assumed(say<CancellationFacts, Cancellation['cause']>(cancellations, why, price), why.assumed),
    note: (file, note) => faultAt(file, null, say<NoteFacts, Note['cause']>(notes, note, plain)),
    fault: (fault) => faultAt(fault.file, fault.line, problem(fault.problem)),
  }
}
