import type { Cancellation, CancellationFacts } from '../../market/cancellation'
import type { Refusal, RefusalFacts } from '../../market/refusal'
import type { Note, NoteFacts } from '../../protocol/note'
import type { Fault, ProblemFacts } from '../../protocol/problem'
import type { AssumptionId } from '../../rules/assumptions'
import { type PriceFormat, priceFormat } from '../../rules/terms'
import type { Catalogue } from '../catalogue'
import { say } from '../sentences'
import { announcement, coolingOff } from './announcements'
import { assumptions, restingOn } from './assumptions'
import { columns } from './columns'
import * as commandLine from './command-line'
import { commands, keys, menu, palette, settings } from './commands'
import { blotter, manualTrade, ticket } from './dealing'
import { basket, care, dollars, ladder, positions, preview } from './desk'
import { explanation } from './explanation'
import { futures, settlement } from './futures'
import { longDate } from './grammar'
import { charts, closing, queue, quote, ticker, waiting, watchlist } from './market-panels'
import * as names from './names'
import { pricing } from './pricing'
import { faultAt, holidaysUnknown, notes, problems } from './problems'
import { cancellations, refusals } from './refusals'
import { basis, ruleChanges } from './rule-changes'
import { rulesInForce } from './rules-in-force'
import { session, shell, simulation, workspace } from './session'

function noting(assumed: AssumptionId | undefined, sentence: string): string {
  return assumed ? restingOn(sentence, assumptions[assumed]) : sentence
}

export const traditional: Catalogue = {
  names,
  columns,
  assumptions,
  commandLine,
  shell,
  workspace,
  session,
  simulation,
  watchlist,
  quote,
  queue,
  waiting,
  pricing,
  charts,
  ticket,
  blotter,
  preview,
  care,
  ladder,
  basket,
  positions,
  dollars,
  commands,
  palette,
  keys,
  settings,
  menu,
  manualTrade,
  futures,
  settlement,
  explanation,
  ticker,
  closing,
  coolingOff,
  announcement,
  rulesInForce,
  ruleChanges,
  basis,
  assumed: (sentence: string, assumption: AssumptionId): string => noting(assumption, sentence),
  date: longDate,
  holidaysUnknown,
  refusal: (refusal: Refusal, price: PriceFormat): string =>
    noting(refusal.assumed, say<RefusalFacts, Refusal['cause']>(refusals, refusal, price)),
  cancellation: (why: Cancellation, price: PriceFormat): string =>
    noting(why.assumed, say<CancellationFacts, Cancellation['cause']>(cancellations, why, price)),
  note: (file: string, note: Note): string =>
    faultAt(file, null, say<NoteFacts, Note['cause']>(notes, note, priceFormat(undefined))),
  fault: ({ file, line, problem }: Fault): string =>
    faultAt(file, line, say<ProblemFacts, keyof ProblemFacts>(problems, problem, priceFormat(undefined))),
}
