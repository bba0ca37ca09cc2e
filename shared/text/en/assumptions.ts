import type { AssumptionId } from '../../market/assumptions'

export const assumptions: Readonly<Record<AssumptionId, string>> = {
  'spread-classes': 'Equity warrants and rights moved to the finer spread tables together with equities.',
  'spreads-across-bands':
    'Spreads are counted one valid price at a time, across price bands, and the count stops at the ends of the table.',
  'adjusted-close': 'If the previous close is not a valid price, the next valid price counts as one spread from it.',
  'price-setting-trades':
    'Only auction and automatic trades set the last, open, high and low prices. This includes such trades within one broker.',
  'fixed-match-instant': 'The fixed pre-opening session matches at 09:20 exactly.',
  'one-match-instant': 'Every security matches at the same random instant.',
  amending:
    'An amendment to a new price or a larger quantity loses its queue position. It is checked as a new order (in continuous trading, as a limit order), with the old order still in the book.',
  'pos-one-sided': 'The stage 1 limits continue to apply if only one side has a limit order at 09:15.',
  'stamp-duty': 'There is no stamp duty on warrants, CBBCs and debt securities.',
  holding:
    'A terminal may hold any order until the market accepts its type, not only special limit orders and orders in securities that have no POS.',
  'last-quote':
    'If the book is empty, the quotation range uses the last best price that existed after the opening match or after any later action.',
  'short-without-ask': 'In continuous trading, a short sell has no minimum price while there is no ask.',
  'vcm-fills-stand': 'When an order triggers a cooling-off, its earlier fills remain valid.',
  'vcm-all-or-nothing':
    'An all-or-nothing order that could fill only outside the band triggers a cooling-off, and the whole order is refused.',
  'vcm-resting-orders': 'A cooling-off cancels waiting buy orders above its band and waiting sell orders below it.',
  'vcm-passive-orders': 'During a cooling-off, buy orders below the band and sell orders above it are also refused.',
  'five-snapshots': 'There is no reference price unless all five snapshots have a nominal price.',
  'cas-pricing':
    'The closing auction chooses its price by the same rules as the pre-opening session, but uses the reference price instead of the previous close.',
  'cas-one-sided':
    'The stage 2 limits of the closing auction are set only from orders that are inside the stage 1 limits.',
  'cas-remainders': 'Every order left after the closing auction is cancelled.',
  'manual-sets-no-price': 'A manual trade adds to turnover, but does not change any price.',
  'manual-price': 'A manual trade needs a valid price within the price multiple.',
  'manual-rejection': 'A manual trade can be rejected in continuous trading as well as in the auctions.',
  'called-cbbc': 'A called CBBC closes at once, and its orders are cancelled.',
  suspension:
    'A suspension cancels all orders. When trading resumes, the security joins the current phase. It has no stage 1 limits in the pre-opening session.',
  'typhoon-stop':
    'Signal 8 stops morning trading in the same way as afternoon trading. The closing price is then the median of the nominal prices in the last minute of trading.',
  'typhoon-outside-trading':
    'If signal 8 is raised in the pre-opening session, the day ends when that session ends. The closing price is the opening price, or the previous close if there is none. If it is raised at lunch, the afternoon session is cancelled.',
  'black-rain': 'A black rainstorm warning that is issued after the market starts does not affect trading.',
  'late-morning': 'If a signal is lowered by 07:30, 08:00, 08:30 or 09:00, trading starts two hours after that time.',
  'futures-lunch': 'No action is allowed during lunch. Day orders stay in the book for the afternoon auction.',
  'futures-old-hours':
    'Before 2012-03-05, the afternoon session and its pre-market start 30 minutes later. The classic timetable trades 09:45–12:30 and 14:30–16:15.',
  'other-products':
    'Every product opens and breaks for lunch at the same times as the Hang Seng future. HTI has the same hours as that future all day.',
  'later-pre-markets': 'MCH and HTI have a pre-market from 2021-04-12.',
  'cut-off-width': 'A random cut-off happens within the minute before its latest possible time.',
  'futures-orders': 'Futures have no price multiple, quotation range, queue cap or short-selling rule.',
  'inactive-orders':
    'An inactive order can be entered in any pre-market or trading phase. When it is activated, it is checked as a new order and gets a new time priority.',
  'futures-weather':
    'Bad weather delays futures in the same way as securities, and there is then no morning pre-market. Futures count as started from their own first phase. Signal 8 after the start cancels the after-hours session, or ends it 15 minutes later if it has begun.',
  'cop-unfilled': 'Rule 1 excludes any price at which a higher limit bid or a lower limit ask would stay unfilled.',
  'cop-crossed':
    'In rule 4, the crossed quantity is the larger of the buy and sell quantities, so that rule never decides the price.',
  'cop-afternoon':
    "The afternoon auction breaks a tie with the price nearest the morning's last trade. If the morning had no trade, that rule is skipped.",
  inactivation:
    'With no COP, an auction order becomes inactive if its own side has no limit order, even if the other side has one.',
  'after-hours-orders':
    'Good-till-cancel orders stay in the book for the after-hours session, even if they are outside its price limit. There is no price limit if the spot month did not trade.',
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
    'If the calendar lists a morning as cancelled, the afternoon opens at its usual time, unless the calendar gives another time. Futures lose the same hours, and an early stop cancels their after-hours session.',
  'contract-without-month':
    'A future whose month is not given is not on its last trading day, unless the scenario says so.',
  'business-days': 'A half day is a business day, and a day that was cancelled for bad weather is not.',
}

export function restingOn(sentence: string, assumption: string): string {
  return `${sentence} Assumed: ${assumption}`
}
