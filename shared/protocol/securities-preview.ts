import type { Fault } from './problem'

/** The columns that a dealer's own sheet may leave out. */
export type OptionalSecuritiesColumn = 'category' | 'shortSell' | 'cas' | 'vcm' | 'currency'

/** What a sheet of securities would start a market with. */
export interface SecuritiesPreview {
  readonly securities: number
  /** Of those, how many trade as on a listing day. */
  readonly withoutClose: number
  /** Rows of HKEX's own list that have no previous close. */
  readonly leftOut: number
  /** The columns that are missing, so that their usual values are used. */
  readonly assumed: readonly OptionalSecuritiesColumn[]
  /** How many the sheet puts outside the closing auction. The rules of the date may put them in it. */
  readonly outsideCas: number
  readonly vcmPercent: number
  readonly unread: readonly string[]
  readonly badRowCount: number
  /** The first few. */
  readonly badRows: readonly Fault[]
  /** The rows with tabs between their cells. Null if there are too many to edit. */
  readonly text: string | null
}
