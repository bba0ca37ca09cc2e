import { z } from 'zod'

export const PANE_IDS = [
  'watchlist',
  'quote',
  'waiting',
  'bids',
  'asks',
  'why',
  'ticker',
  'closing',
  'price',
  'history',
  'curves',
  'ladder',
  'ticket',
  'manual-trade',
  'orders',
  'trades',
  'positions',
  'accounts',
  'basket',
  'client-orders',
  'auction-board',
  'messages',
  'rules',
  'price-information',
  'price-depth',
  'order-depth',
  'enter-order',
  'order-book',
  'order-history',
  'company-trades',
  'clearing-trades',
  'settlement',
  'all-orders',
  'why-order',
  'differences',
  'room',
  'link-health',
] as const
export type PaneId = (typeof PANE_IDS)[number]

export const WORKSPACES = ['dealer', 'agency', 'futures', 'trainer', 'support', 'room'] as const
export type WorkspaceName = (typeof WORKSPACES)[number]

/** With a `code`, the pane stays on that instrument instead of following the chosen one. */
export const placedPane = z.object({ pane: z.enum(PANE_IDS), code: z.string().optional() })
export type PlacedPane = z.infer<typeof placedPane>

/** Sizes are shares of the parent. Each level of `split` runs across its parent's direction. */
export type Area = { readonly size: number } & (
  | { readonly tabs: readonly PlacedPane[]; readonly front: number }
  | { readonly split: readonly Area[] }
)

const size = z.number().nonnegative()
const area: z.ZodType<Area> = z.lazy(() =>
  z.union([z.object({ size, tabs: z.array(placedPane), front: z.int() }), z.object({ size, split: z.array(area) })]),
)

/** Our own format is saved, not the docking library's, so that saved layouts survive library upgrades. */
export const layout = z.object({ direction: z.enum(['row', 'column']), areas: z.array(area).readonly() })
export type Layout = z.infer<typeof layout>
