import type { LogColumn } from '../../protocol/order-log'
import { count } from '../numbers'
import { plural } from './grammar'

export const orderImport = {
  title: (file: string): string => `Order log: ${file}`,
  preview: 'Preview',
  row: 'Row',
  meaningOf: (heading: string): string => `Meaning of ${heading}`,
  notRead: 'Not read',
  meanings: {
    time: 'Time',
    date: 'Date',
    action: 'Action',
    id: 'Order id',
    code: 'Code',
    broker: 'Broker',
    account: 'Account',
    side: 'Side',
    type: 'Type',
    price: 'Price',
    qty: 'Quantity',
  } satisfies Record<LogColumn, string>,
  rows: (rows: number): string => `${plural(rows, 'row')}.`,
  market: 'The market',
  fromScenario: (file: string): string => `The date and the instruments come from ${file}.`,
  chooseFile: 'Use a scenario…',
  scenarioName: 'Scenario for the log',
  byHand: 'Describe it here',
  match: 'Opening match',
  close: 'Closing match',
  atRandom: 'at random',
  class: 'Class',
  lot: 'Board lot',
  listingDay: '– on a listing day',
  of: (field: string, code: string): string => `${field} of ${code}`,
  assumes:
    'These allow short selling and the closing auction, and have no volatility control. A scenario can say more.',
  tooMany: (codes: number): string => `The log names ${count(codes)} instruments. Give them in a scenario.`,
  dealer: 'Your broker',
  chooseColumns: 'Say which columns hold the time, the code, the side and the quantity.',
  needs: (field: string): string => `Still needed: ${field}.`,
  play: 'Replay',
}
