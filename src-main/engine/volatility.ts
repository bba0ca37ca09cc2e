import { present } from '#shared/market/assert'
import type { CoolingOff, VcmBand } from '#shared/market/cooling-off'
import { after, earliest, MINUTE } from '#shared/market/time'
import type { Watch } from '#shared/rules/plan'
import { spreadsOf } from '#shared/rules/reference-data'
import type { Listing } from './listing'

const COOLING_OFF: number = 5 * MINUTE

function currentWatch({ hours, context: { now } }: Listing): Watch | undefined {
  return hours.watches.find(({ from, to }) => from <= now && now < to)
}

/** The prices outside which a fill would start a cooling-off, or null while none could. */
export function watchedBand(listing: Listing): VcmBand | null {
  const { terms, vcm, context } = listing
  const percent = terms.vcmPercent
  if (percent === null || listing.coolingOff || (vcm.triggered && !terms.rules.vcmRepeats)) return null
  const reference = currentWatch(listing) ? vcm.priceAt(context.now) : null
  if (reference === null) return null
  const { lower, upper } = spreadsOf(terms).around(reference, percent)
  return { lower, upper, reference, percent }
}

function publish(listing: Listing, coolingOff: CoolingOff | null): void {
  listing.context.emit({ event: 'cooling-off', at: listing.context.now, code: listing.code, coolingOff })
}

export function startCoolingOff(listing: Listing, band: VcmBand): CoolingOff {
  const start = listing.context.now
  const end = earliest(after(start, COOLING_OFF), present(currentWatch(listing), 'a watch').sessionEnd)
  const coolingOff = { ...band, start, end }
  listing.vcm.restart(true)
  publish(listing, coolingOff)
  listing.context.scheduleTask(end, () => publish(listing, null))
  listing.cancelWhere(({ price, bookSide, queue }) => {
    const beyond = queue && price !== null && (bookSide === 'buy' ? price > band.upper : price < band.lower)
    return beyond ? { cause: 'vcm', price, coolingOff, triggered: false, assumed: 'vcm-resting-orders' } : null
  })
  return coolingOff
}
