import type { Basis, RuleChangeId } from '../../rules/rulebook'

export const ruleChanges: Readonly<Record<RuleChangeId, string>> = {
  'fixed-pos': 'Every security has a pre-opening session with fixed times. The afternoon starts at 13:30.',
  'afternoon-at-one': 'The afternoon starts at 13:00.',
  'after-hours': 'HSI and HHI futures get an after-hours session, from 17:00 to 23:00.',
  'after-hours-minis': 'MHI and MCH futures join the after-hours session.',
  'after-hours-to-2345': 'The after-hours session ends at 23:45.',
  cas: 'ETFs and listed large and mid caps get a closing auction. Most futures close 15 minutes later, and their after-hours session starts at 17:15.',
  vcm: 'Index constituents come under volatility control at 10%, with one trigger a morning or afternoon.',
  'futures-vcm': 'The first two months of HSI, MHI, HHI and MCH futures come under volatility control at 5%.',
  'cas-short-selling': 'The closing auction takes short sells.',
  'after-hours-to-0100': 'The after-hours session ends at 01:00.',
  'after-hours-to-0300': 'The after-hours session ends at 03:00.',
  'cas-for-all': 'Every equity and REIT joins the closing auction.',
  'vcm-tiers': 'Volatility control has tiers of 10%, 15% and 20%.',
  'table-d': 'ETFs and leveraged products move to spread table D.',
  'random-pos':
    'The pre-opening session gains price limits, a random match and short sells, and keeps only equities, REITs, ETFs and leveraged products. Leveraged products join the closing auction.',
  'vcm-repeats': 'Volatility control can trigger repeatedly. A price queue holds 40,000 orders, up from 20,000.',
  'futures-random':
    'Futures volatility control can trigger repeatedly, and the first two pre-market phases end at random.',
  'fund-vcm': 'ETFs and leveraged products can come under volatility control.',
  'fund-quotation': 'The quotation range of ETFs and leveraged products is at least 3.5%.',
  'severe-weather': 'The market stays open in severe weather.',
  'auction-market-makers': "Both auctions take market makers' orders.",
  'table-a1':
    'Equities, REITs, equity warrants and rights move to spread table A1. The quotation range of securities other than funds is at least 5%.',
  'table-a2': 'The same classes move to spread table A2.',
  'multiple-of-five': 'The price multiple is 5, except for warrants and CBBCs.',
}

export const basis: Readonly<Record<Basis, string>> = {
  exchange: 'exchange document',
  public: 'other public material',
  assumed: 'assumed',
}
