import { formatPrice, type Price } from '#shared/market/price'
import { refusalReason } from '#shared/market/refusal'
import { formatTime, type Time } from '#shared/market/time'
import type { Conflict, OrderReview, StageFinding } from '#shared/protocol/order-review'
import type { Catalogue } from '#shared/text/catalogue'
import { findingsText, type StageText } from '#shared/text/finding-text'

export const REVIEW_FORMAT: number = 1

function decimal(price: Price | string | null | undefined): string | null {
  return typeof price === 'number' ? formatPrice(price) : (price ?? null)
}

function time(at: Time | null): string | null {
  return at === null ? null : formatTime(at)
}

function stageJson(finding: StageFinding, told: StageText | undefined): object {
  const { stage, cause, certainty, filled, needs = null, fillPrice, source } = finding
  return {
    stage,
    cause,
    certainty,
    filled,
    price: decimal('price' in finding ? finding.price : null),
    fillPrice: decimal(fillPrice),
    reason: finding.cause === 'refused' && finding.refusal ? refusalReason(finding.refusal) : null,
    needs,
    source: source?.name ?? null,
    text: told?.what,
    rule: told?.rule,
  }
}

function conflictJson(conflict: Conflict, text: string | undefined): object {
  return {
    cause: conflict.cause,
    certainty: conflict.certainty,
    stage: 'stage' in conflict ? conflict.stage : null,
    text,
  }
}

/** One order of `uncross review --json`. Scripts rely on these fields, so none is ever renamed or removed. */
export function orderJson(review: OrderReview, words: Catalogue): object {
  const { order, date, verdict, conflicts, stages, needs, delay } = review
  const told = findingsText(review, words)
  return {
    date,
    code: order.code,
    status: order.outcome.status,
    filled: order.outcome.filled,
    averagePrice: order.outcome.averagePrice,
    received: time(order.receivedAt),
    sent: time(order.sentAt),
    delay: delay && {
      milliseconds: delay.milliseconds,
      missed: delay.missed && { ...delay.missed, price: decimal(delay.missed.price) },
    },
    verdict,
    conflicts: conflicts.map((conflict, index) => conflictJson(conflict, told.conflicts[index])),
    needs,
    stages: stages.map((finding, index) => stageJson(finding, told.stages[index])),
  }
}
