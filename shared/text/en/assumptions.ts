import type { AssumptionId } from '../../market/assumptions'

export const assumptions: Readonly<Record<AssumptionId, string>> = {
  'spread-classes': 'Equity warrants and rights moved to the finer spread tables together with equities.',
  'spreads-across-bands':
    'A count of spreads follows the valid prices across bands, and stops at the ends of the table.',
  'adjusted-close': 'One spread from a previous close that is not a valid price is the next valid price.',
  'price-setting-trades':
    'Only auction and automatic trades set the last, open, high and low, those within one broker too.',
  'fixed-match-instant': 'The fixed pre-opening session matches at 09:20 exactly.',
  'one-match-instant': 'Every security matches at the same random instant.',
  amending:
    'A new price or a larger quantity is checked as a new order while the old one still stands (in continuous trading, as a limit order), and loses its place.',
  'pos-one-sided': 'Stage 1 stays when only one side has a limit order at 09:15.',
  'stamp-duty': 'Warrants, CBBCs and debt securities bear no stamp duty.',
  holding:
    'A terminal may hold any order until the market takes its type, not only special limit orders and those outside POS.',
  'last-quote':
    'With an empty book, the quotation range uses the best price as it last stood after the opening match or any later action.',
  'short-without-ask': 'In continuous trading a short sell has no floor while there is no ask.',
  'vcm-fills-stand': 'Fills made before the one that triggers a cooling-off stand.',
  'vcm-all-or-nothing':
    'An all-or-nothing order that could fill only outside the band triggers a cooling-off and is refused whole.',
  'vcm-resting-orders': 'A cooling-off cancels resting buys above its band and sells below it.',
  'vcm-passive-orders': 'A cooling-off refuses even a buy below its band or a sell above it.',
  'five-snapshots': 'There is no reference price unless all five snapshots have a nominal price.',
  'cas-pricing':
    'The closing auction chooses its price as the pre-opening session does, with the reference price for the previous close.',
  'cas-one-sided': 'Only orders inside stage 1 count toward stage 2 of the closing auction.',
  'cas-remainders': 'Every order left after the closing auction is cancelled.',
  'manual-sets-no-price': 'A manual trade adds to turnover and sets no price.',
  'manual-price': 'A manual trade needs a valid price within the price multiple.',
  'manual-rejection': 'A manual trade can be rejected in continuous trading as well as in the auctions.',
  'called-cbbc': 'A called CBBC closes at once, and its orders are cancelled.',
  suspension:
    'A suspension cancels all orders. On resumption the security joins the phase under way, with no stage 1 limits before the open.',
  'typhoon-stop':
    'Signal 8 stops the morning as it does the afternoon, and the closing price is then the median over the last minute of trading.',
  'typhoon-outside-trading':
    'Signal 8 in the pre-opening session ends the day with it, at the opening price or else the previous close. At lunch it cancels the afternoon.',
  'black-rain': 'A black rainstorm after the start changes nothing.',
  'late-morning': 'A signal lowered by 07:30, 08:00, 08:30 or 09:00 lets trading start two hours later.',
  'futures-lunch': 'Nothing is allowed at lunch, and day orders last through it into the afternoon auction.',
  'futures-old-hours':
    'Before 2012-03-05 the afternoon and its pre-market are 30 minutes later. The classic timetable trades 09:45–12:30 and 14:30–16:15.',
  'other-products': 'Every product opens and breaks for lunch with the Hang Seng future, and HTI keeps all its hours.',
  'later-pre-markets': 'MCH and HTI have a pre-market from 2021-04-12.',
  'cut-off-width': 'A random cut-off falls in the minute before its latest time.',
  'futures-orders': 'Futures have no price multiple, quotation range, queue cap or short-selling rule.',
  'inactive-orders':
    'An inactive order can be entered in any pre-market or trading phase. Activating it checks it as new and gives it a new time.',
  'futures-weather':
    'Futures start late as securities do, with no morning pre-market, but count as started from their own first phase. Signal 8 after the start cancels the after-hours session, or ends it 15 minutes later.',
  'cop-unfilled':
    'Rule 1 rules out any price that would leave a limit bid above it, or a limit ask below it, unfilled.',
  'cop-crossed': 'The crossed quantity of rule 4 is the larger of the two sides, so that rule never decides.',
  'cop-afternoon': "The afternoon leans toward the morning's last trade, and skips that rule if there was none.",
  inactivation:
    'With no COP, an auction order becomes inactive when its own side has no limit order, whatever is on the other.',
  'after-hours-orders':
    'Good-till-cancel orders stay in the book for the evening, even outside the limit, and there is no limit if the spot month did not trade.',
  'settlement-readings':
    'The five-minute readings start five minutes into each session, include noon, and end five minutes before the close.',
  'settlement-half-day':
    "A half day has only the morning's readings, and VHS leaves out the first minute of its half hour, as on a full day.",
  'settlement-stock': "A stock future's mean is rounded to the nearest cent.",
  'after-hours-products':
    "Currency, metal and HTI futures have the after-hours session from 2014-01-06, with the Hang Seng future's hours.",
  'settlement-fee-date': 'The settlement fee of 0.002%, at least HK$2 and at most HK$100, lasted until 2025-06-29.',
  'trading-fee-date': 'The trading fee of 0.005% and the tariff of HK$0.50 a trade lasted until 2022-12-31.',
  'part-days':
    'After a morning that the calendar lists as lost, the afternoon opens at its usual time unless another is listed. Futures lose the same hours, and an early stop cancels their after-hours session.',
  'contract-without-month':
    'A future whose month is not given is not on its last trading day, unless the scenario says so.',
  'business-days': 'A half day is a business day, and a day lost to weather is not.',
}

export function restingOn(sentence: string, assumption: string): string {
  return `${sentence} Assumed: ${assumption}`
}
