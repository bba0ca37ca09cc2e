/** What can be wrong with a file of accounts or holdings. */
export interface AccountProblemFacts {
  'unread-limit': { heading: string }
  'limit-unit': { heading: string }
  'repeated-account': { account: string; currency: string; line: number }
  'repeated-holding': { account: string; code: string; line: number }
  'account-rows-differ': { field: string; line: number }
  'depends-on-bad-row': { line: number }
  'other-currency': { field: string; currency: string }
  'only-restricted': { field: string }
  'only-one-cell': object
  'row-above-headings': object
}
