/** The time zones to consider for a statement that names none. */
export const ACCOUNT_ZONES = [
  'Asia/Hong_Kong',
  'America/New_York',
  'America/Chicago',
  'America/Los_Angeles',
  'UTC',
  'Europe/London',
  'Europe/Zurich',
  'Asia/Tokyo',
  'Australia/Sydney',
] as const

export type AccountZone = (typeof ACCOUNT_ZONES)[number]

export type BrokerLayoutName = 'futu' | 'futu-api' | 'longbridge' | 'usmart' | 'interactive-brokers' | 'tiger'
