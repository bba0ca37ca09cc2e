/** How an explanation is put into words. */
export interface Wording {
  /** It is for the client, who must learn no other client's time or size. */
  readonly discreet: boolean
  /** It is of a replayed log, whose simulated trades could be taken for the market's. */
  readonly simulated: boolean
}
