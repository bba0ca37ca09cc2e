export type Phase =
  | 'closed'
  | 'pos-input'
  | 'pos-pre-matching'
  | 'pos-matching'
  | 'pos-no-cancel'
  | 'pos-random-matching'
  | 'pos-blocking'
  | 'continuous'

export type Auction = 'pos'
