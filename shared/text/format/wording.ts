/** How an explanation is put into words. */
export interface Wording {
  /** True for a client's report, which must not reveal another client's times or sizes. */
  readonly forClient: boolean
  /** True for a replayed log, whose simulated trades must not be mistaken for real ones. */
  readonly simulated: boolean
}
