/** Text that a spreadsheet would take for a value. */
export const VALUE_LIKE = [
  ...['DEC-26', 'Dec26', 'SEPT2', 'March 1', '1 Mar 2019', '1-Mar', 'Mon 21 Dec 2020', '12/26', '2026-12-21T09:00:00'],
  ...[
    '2026年12月21日',
    '12月21日',
    '9:30 AM',
    '9 p',
    '09:21:00.250',
    '00700',
    '１２３',
    '1E5',
    '1e+5',
    '.5',
    '1,000',
    '1 1/2',
  ],
  ...['(100)', '100-', '5%', '5 %', '$5', 'HK$32.00', '€5', '¥5', 'USD 5', 'TRUE', 'false', '#N/A', '#DIV/0!', ' 12'],
  '12345678901234567890',
]

export const FORMULAS = ['=1+1', '+1+1', '-1+1', '@SUM(A1)', ' =1+1', '="a"', "'quoted"]

export const FORMULAS_AFTER_SEPARATORS = [
  'a;=SUM(A1)',
  'a;=1+1;b',
  'a; =1+1;b',
  'a;"=1+1";b',
  'a\t=1+1\tb',
  'a|=1+1|b',
  'a =1+1 b',
  'a\n=1+1\nb',
  '1;=2;3',
]

export const ESCAPE_LIKE = ['_x0041_', '_x005F_', '_x005f_x0041_', '_x0041_x0042_', '_x41_', 'a_x000D_b']

export const ORDINARY = [
  'T1',
  'E5',
  'S001',
  'HSIZ6',
  'Marco 1',
  'May Chan',
  'A - B',
  'a;b',
  'a,=1',
  '陳大文',
  'say "5"',
  '<a>&amp;',
]
