export interface PriceProblemFacts {
  'no-prices': object
}

export interface PriceNoteFacts {
  'adjusted-prices': { code: string }
}
