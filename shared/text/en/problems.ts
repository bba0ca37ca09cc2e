import { formatSecond, formatTime } from '../../market/time'
import type { BrokerLayoutName } from '../../protocol/broker-layout'
import type { NoteFacts } from '../../protocol/note'
import type { ForeignFormat, Problem, ProblemFacts, ValueKind } from '../../protocol/problem'
import type { PriceFormat } from '../../rules/reference-data'
import { bySentence, ranges } from '../format/bad-rows'
import { count } from '../format/numbers'
import { harmless, type Sentences, say } from '../format/sentences'
import { accountProblems } from './account-problems'
import { clientOrderProblems } from './client-order-problems'
import { dateNotes, dateProblems } from './date-problems'
import { settlement } from './futures'
import { list, plural, quoted } from './grammar'
import { orderImport } from './order-import'
import { priceNotes, priceProblems } from './price-problems'
import { replayNotes, replayProblems } from './replay-problems'

const WANTED: Readonly<Record<ValueKind, string>> = {
  text: 'one line of text, up to 200 characters',
  words: 'text of up to 4,000 characters, or such text under en, zh-HK or zh-CN',
  list: 'a list',
  fields: 'a set of fields, such as { name: value }',
  flag: 'true or false',
  'whole-number': 'a whole number',
  price: 'a price such as 31.90, with at most three decimals',
  'positive-price': 'a price above zero such as 31.90, with at most three decimals',
  time: 'a Hong Kong time such as 09:05, 09:05:30 or 09:05:30.250',
  date: 'a real date written year first, such as 2020-12-21',
  code: 'a code of up to 16 letters and digits, such as 00101',
  side: 'buy, sell or short sell (B, S, SS)',
  quantity: 'a whole number such as 2,000, 2k or 2 lots',
  'order-type': 'an order type (AO, ALO, LO, ELO or SLO)',
  account: 'up to 32 readable characters',
  action: 'new, amend or cancel',
  status: 'a status such as open, filled, cancelled, expired or rejected',
  'order-id': "the order's whole id, which Excel keeps only in a column formatted as text",
  'stock-code': 'a stock code of up to five digits',
  category: "one of HKEX's categories, such as Equity or Debt Securities",
  lot: 'a whole number above zero',
  mark: 'Y, N or blank',
  currency: 'HKD, RMB or USD',
  address: 'a host and a port, such as 127.0.0.1:51000',
  interface: 'an IPv4 address of this computer, such as 127.0.0.1',
  username: 'up to 12 letters and digits',
  bcan: 'a BCAN such as ABC123.2568, which is how OCG-C names a client',
  money: 'an amount of zero or more, written in full, such as 1,000,000',
  commission: 'a rate with its unit, such as 0.25% or 25 bps',
  shares: 'a whole number of shares, zero or more',
  codes: 'stock codes with spaces between them, such as 00101 00102',
  'fix-word': 'up to 64 plain letters, digits and signs',
  'fix-tag': "tag numbers other than the session's own and an order's id, side, price and quantity",
  'pem-key': 'an RSA key in PEM form',
  reading: 'a number above zero, written like 26012.34',
  'reading-time': 'a time such as 09:35, or "close" for the closing value',
  broker: 'a broker number of up to 16 letters and digits, such as 1021',
}

const SYSTEM_CODES: Readonly<Record<string, string>> = {
  ENOENT: 'There is no such file.',
  EISDIR: 'This is a folder, not a file.',
  EACCES: 'You do not have permission to read this file.',
}

const WRITE_CODES: Readonly<Record<string, string>> = {
  ENOSPC: 'The disk is full.',
  EDQUOT: 'Your share of the disk is full.',
  EFBIG: 'The file has reached the largest size allowed.',
  EEXIST: 'This file exists already, and a journal is never overwritten. Choose another name.',
  ENOENT: 'There is no such folder.',
  EISDIR: 'This is a folder, not a file.',
  EACCES: 'You do not have permission to write here.',
}

const ASK_FOR_EXPORT: string = 'Ask for the data as CSV or as an Excel workbook.'

const FORMATS: Readonly<Record<ForeignFormat, string>> = {
  pdf: `This is a PDF, which Uncross cannot read. ${ASK_FOR_EXPORT}`,
  picture: `This is a picture, which Uncross cannot read. ${ASK_FOR_EXPORT}`,
  word: 'This is a Word document, which Uncross cannot read. Copy its table into a spreadsheet.',
  slides: 'This is a PowerPoint presentation, which Uncross cannot read. Copy its table into a spreadsheet.',
  'old-excel': 'This is an old Excel workbook (.xls). Open it in Excel, and save it as .xlsx or CSV.',
  'other-workbook': 'This workbook is not in the .xlsx format. Save it as .xlsx or CSV.',
  locked: 'This file is protected by a password. Save a copy without one.',
  'web-page': 'This is a web page or XML, whatever its name says. Open it in Excel, and save it as .xlsx or CSV.',
  mail: 'This is an email. Save its attachment, and open that.',
  archive: 'This is a compressed folder. Unpack it, and open the file inside.',
}

const LAYOUTS: Readonly<Record<BrokerLayoutName, string>> = {
  futu: 'Futu’s order history, where "Limit" is an enhanced limit order, or an at-auction limit order if it is allowed in the pre-market and placed before 09:20',
  'futu-api': 'orders from Futu’s API, where NORMAL is an enhanced limit order',
  longbridge: 'Longbridge’s orders',
  usmart: 'uSMART’s orders',
  'interactive-brokers': 'a statement from Interactive Brokers',
  tiger: 'a statement from Tiger Brokers',
}

function some(rows: number, line: number): string {
  return rows === 1 ? `1, on row ${line}` : `${count(rows)}, the first on row ${line}`
}

function hint(suggestion: string | null, choices: readonly string[]): string {
  return suggestion === null ? `Use ${list(choices, 'or')}.` : `Did you mean "${suggestion}"?`
}

function sentence(problem: Problem, px: PriceFormat): string {
  return say<ProblemFacts, keyof ProblemFacts>(problems, problem, px)
}

export const problems: Sentences<ProblemFacts> = {
  ...clientOrderProblems,
  ...dateProblems,
  ...priceProblems,
  ...accountProblems,
  ...replayProblems,
  unreadable: ({ systemCode }) => SYSTEM_CODES[systemCode] ?? `The file cannot be read (${systemCode}).`,
  unwritable: ({ systemCode }) => WRITE_CODES[systemCode] ?? `The file cannot be written (${systemCode}).`,
  'would-overwrite': () => 'This is a journal, or a file that was read. Choose another name.',
  'too-deep': ({ most }) => `Lists and fields are nested more than ${most} deep.`,
  'damaged-desk-log': () =>
    "This line is damaged, so the day's client orders and held orders cannot be restored. Move the file away to deal without them.",
  'not-a-journal': () => 'This is not an Uncross journal, or its start is damaged.',
  'unknown-event': ({ kind }) =>
    `This journal has an event of the kind ${quoted(kind)}, which this version of Uncross does not know. Update Uncross.`,
  'journal-in-use': ({ pid, lock }) =>
    `Process ${pid} is writing this journal. If no Uncross is running as that process, delete ${lock}.`,
  'cannot-resume': () =>
    'This day can be replayed but not continued: its journal is damaged or compressed, or this release would have played it differently.',
  'journal-is-whole': () =>
    'This is a journal, so nothing can be added to it. To add orders or securities, or to write a new journal, use a scenario.',
  replaying: () => 'This is a replay, so no order can be sent.',
  'not-permitted': ({ role }) =>
    `${role === 'observer' ? 'An observer' : role === 'dealer' ? 'A dealer' : 'A remote instructor'} may not do that.`,
  'real-feed': () => 'A real feed would not show that. It is available once the market has ended.',
  'no-client-trades': ({ account }) =>
    `There is no contract note, because ${account === null ? 'no client account has' : `${harmless(account)} has not`} dealt.`,
  'own-fault': ({ detail }) =>
    `Uncross could not do this because of an internal error. The running market is not affected: ${harmless(detail)}`,
  'too-fast': () => 'This seat has sent too many requests. Wait a moment, and try again.',
  'never-arrived': () => 'The order never reached the market, and now never will. Send it again if you still want it.',
  'lesson-over': () => 'The lesson is over.',
  'lesson-not-over': () => 'The debrief comes when the lesson is over.',
  'no-such-lesson': () => 'There is no such lesson. uncross lessons lists them.',
  'no-such-seat': () => 'That seat is no longer in the room.',
  'room-full': ({ most }) => `A room holds ${count(most)} seats.`,
  'no-price': () => 'The instrument has no price yet, so a price shock is not possible.',
  'cannot-listen': ({ host, port, systemCode }) =>
    `Cannot listen on ${harmless(host)}, port ${port}: ${{ EADDRINUSE: 'it is in use', EADDRNOTAVAIL: 'that is not an address of this computer' }[systemCode] ?? systemCode}.`,
  'bad-certificate': ({ detail }) => `The certificate and the key are not a pair in PEM form: ${harmless(detail)}.`,
  'nothing-dealt': () => 'First enter the orders that a trainee should enter. They become the solution.',
  'no-checks': () => 'A lesson needs at least one check that fails if the trainee does nothing.',
  'ends-too-soon': () => 'A lesson must end after its start, and no sooner than any of its checks.',
  'times-reversed': () => 'A check’s "from" must be no later than its "until", or than the end of the lesson.',
  'outside-lesson': () => 'No trainee could act at this time, which is before the lesson starts or after it ends.',
  'unlisted-code': ({ code }) => `The code ${code} must be one of this scenario’s instruments.`,
  'too-large': ({ megabytes }) => `The file is larger than the limit of ${megabytes} MB.`,
  'not-unicode': () => 'This is not UTF-8 or UTF-16 text. Save the file as UTF-8.',
  empty: () => 'The file is empty.',
  syntax: ({ detail }) => `This is not valid YAML or JSON: ${detail.replace(/\p{C}/gu, ' ')}.`,
  'unknown-field': ({ field, suggestion, known }) =>
    `There is no field ${quoted(field)} here. ${hint(suggestion, known)}`,
  'split-number': ({ rest }) =>
    `Inside { }, a comma starts a new field, so ${quoted(rest)} was cut off its number. Leave the comma out, or put the number in quotes.`,
  'missing-field': ({ field }) => `The field "${field}" is missing.`,
  'wrong-value': ({ field, value, wanted }) =>
    `${field ? `"${field}"` : 'A scenario'} must be ${WANTED[wanted]}${value === null ? '' : `, not ${quoted(value)}`}.`,
  'out-of-range': ({ field, value, least, most }) =>
    `"${field}" must be from ${count(least)} to ${count(most)}, not ${quoted(value)}.`,
  'unknown-choice': ({ field, value, suggestion, choices }) =>
    `"${field}" cannot be ${quoted(value)}. ${hint(suggestion, choices)}`,
  'unknown-format': ({ format, newest }) =>
    `This file is format ${format}, and this version of Uncross reads up to format ${newest}. Update Uncross.`,
  'no-instruments': () => 'A scenario needs at least one instrument.',
  'repeated-code': ({ code }) => `The code ${code} is listed twice.`,
  'incomplete-call': () => 'The fields underlying, callPrice and bull go together, and only on a cbbc.',
  'futures-field': ({ field }) => `Only a future has the field "${field}".`,
  'four-cut-offs': () =>
    'Pin the futures cut-offs as a list of up to four times: two for the morning, then two for the afternoon.',
  'unknown-reference': ({ field, code }) => `The ${field} ${code} must be another instrument of this scenario.`,
  'nothing-to-amend': () => 'An amendment needs a price, a qty or both.',
  'pin-outside-window': ({ field, from, to }) =>
    `The pinned "${field}" must be from ${formatSecond(from)} to ${formatSecond(to)}.`,
  'not-a-workbook': () => 'This workbook is damaged or cut short. Download it again, or save it again as .xlsx or CSV.',
  'foreign-format': ({ format }) => FORMATS[format],
  'workbook-not-text': () =>
    'This is an Excel workbook, and a text file is needed here. A workbook can be an order log, a basket or a list of securities.',
  'broken-json': () => 'This JSON is damaged or cut short. Export it again.',
  'bad-rows': ({ rows, total }, px) => {
    const groups = bySentence(rows, (problem) => sentence(problem, px))
    const listed = groups.map(
      ([details, lines]) => `  ${lines.length === 1 ? 'Row' : 'Rows'} ${ranges(lines).join(', ')}: ${details}`,
    )
    const more = total > rows.length ? [`  And ${count(total - rows.length)} more.`] : []
    return [`${count(total)} rows cannot be read.`, ...listed, ...more].join('\n')
  },
  'ambiguous-date': ({ written, readings }) =>
    `The date ${quoted(written)} could be ${list(readings, 'or')}. Say which is meant, or write dates year first.`,
  'fills-not-orders': () =>
    'This is a statement: it lists fills, not orders, so it cannot be replayed. A review checks its fills against market prices.',
  'no-hong-kong-orders': () => 'All of its rows are for markets other than Hong Kong.',
  'other-market': () => 'This row is for a market other than Hong Kong.',
  'unknown-market': ({ field, value }) =>
    `${quoted(value)} under ${quoted(field)} does not show that this row is for Hong Kong’s exchange. If it is, give its market as HK.`,
  'unknown-zone': ({ zone }) =>
    `The time zone ${quoted(zone)} is not known, or has several meanings. Write HKT, or an offset such as +08:00.`,
  'title-date-differs': ({ written, date }) =>
    `The title dates this log ${quoted(written)}, not ${date}. Check the date.`,
  'shared-id': ({ id }) => `Several brokers have an order ${quoted(id)}. Give the broker in this row.`,
  'lot-unknown': ({ field }) =>
    `${quoted(field)} is in lots, and this stock’s board lot is not known. Give it in shares.`,
  'several-sheets': ({ names }) => `Several sheets have rows: ${list(names.map(quoted))}. Keep one, or paste its rows.`,
  'missing-column': ({ column, unread }) =>
    `These headings have no column for "${column}".${unread ? ` Not understood: ${list(unread.slice(0, 30).map(quoted))}.` : ''}`,
  'repeated-column': ({ column }) => `Two of these headings both mean "${column}".`,
  'no-orders': () => 'There are no orders in it.',
  'unknown-unit': ({ heading }) =>
    `The unit in the heading ${quoted(heading)} is not known. Give quantities in shares or lots, and prices in dollars or points.`,
  'other-order': ({ id, field, value }) =>
    `This row changes order ${quoted(id)}, which was not entered with ${quoted(field)} as ${quoted(value)}. Check its id.`,
  'too-many-rows': ({ rows, most }) => `It has ${count(rows)} rows, and the limit is ${count(most)}.`,
  'too-many-cells': ({ most }) => `Its rows and columns make more than the limit of ${count(most)} cells.`,
  'open-quote': () => 'A quotation mark in this row is not closed where its cell ends.',
  'above-headings': () => 'This looks like an order, but it is above the headings. Move it below them.',
  'no-headings': ({ needed }) => `No row has the headings. It needs at least ${list(needed.map(quoted))}.`,
  'other-date': ({ written, date }) =>
    `This row is dated ${quoted(written)}, and no row is dated ${date}. Check the date.`,
  'no-previous-closes': () =>
    'No security in it has a previous close. Add a Previous Close column, and fill it in for the ones to trade.',
  'not-a-securities-list': () =>
    "This is not a list of securities. It needs rows under the headings Code, Lot and Previous close, or HKEX's own headings in English.",
  'extra-cells': () =>
    'This row has more cells than there are headings. A number with a comma in it needs quotation marks.',
  'no-reading-columns': () => 'The readings need one column headed "time" and one headed "value".',
  'bad-readings': ({ missing, repeated, needed }) => {
    const when = settlement.readingTime
    const twice = repeated.map(({ at, lines }) => `${when(at)} (lines ${list(lines.map(String))})`)
    const faults = [
      missing.length > 0 && `Missing: ${missing.map(when).join(', ')}.`,
      twice.length > 0 && `Repeated: ${twice.join(', ')}.`,
    ]
    return `Each of ${needed} readings is needed exactly once. ${faults.filter(Boolean).join(' ')}`
  },
  'not-a-capture': () => 'This is not a pcap or pcapng file.',
  'no-feed': () => 'This capture holds no OMD-C message. Only UDP is read.',
  'no-securities': () => 'The feed in this capture has no securities, so there is nothing to show.',
  'capture-is-whole': () =>
    'A capture holds market data and no orders, so it cannot be added to, journalled, exported or explained.',
  'not-on-feed': () => 'That needs every order in the book, which a feed does not carry.',
  attached: () => 'That cannot be done while a feed is attached. Detach first.',
  'cannot-attach': () => 'Only the person who started this host can attach it, and only from its own computer.',
  'no-gateway': () => 'This link has a feed and no FIX gateway, so nothing can be sent.',
  'not-routed': () => 'Manual trades and inactive orders are not available through FIX.',
  'gateway-down': () => 'Not sent: the FIX session is down.',
  'gateway-unanswered': () =>
    'The session was closed before the gateway answered. Attach again to learn what happened.',
  'feed-stale': () => 'Not sent: the feed is silent or recovering. Orders can only be cancelled.',
  'live-unconfirmed': () => 'Not sent: you have not agreed to send live orders.',
  'needs-bcan': () =>
    `Not sent: the account needs ${WANTED.bcan}. Type one as the account, or give the account one in Accounts.`,
  'needs-password': ({ variable }) =>
    `The FIX session needs a password. Type it when you attach, put it in the file, or set ${variable}.`,
  'repeated-value': ({ field, value }) => `Two entries have ${quoted(value)} as their ${quoted(field)}.`,
  'fix-field': ({ tag, value }) =>
    value === null
      ? `This FIX message needs tag ${tag}.`
      : `Tag ${tag} of this FIX message is ${quoted(value)}, which is not understood there.`,
  'fix-cut': () => 'This FIX message is cut short, or is not all tag=value fields.',
}

export const notes: Sentences<NoteFacts> = {
  ...dateNotes,
  ...priceNotes,
  ...replayNotes,
  'unread-columns': ({ headings }) => `Columns not read: ${list(headings.map(quoted))}.`,
  'newest-first': () => 'The newest row is at the top, so rows of the same time are taken from the bottom up.',
  'torn-record': ({ line }) => `The record on line ${count(line)} was cut off as it was written, and is dropped.`,
  damaged: ({ line, byte, until }) =>
    `The journal is damaged on line ${count(line)}, from byte ${count(byte)}. Only the part before that is shown, up to ${formatTime(until)}. The file is left as it is.`,
  'final-states': () =>
    'It has a status but no actions, so each row is played as a new order that was never amended or cancelled.',
  unsorted: () => 'The rows are not in time order. Those of the same time are taken from the top down.',
  'broker-layout': ({ layout }) => `Read as ${LAYOUTS[layout]}.`,
  'lists-fills': () => 'It lists fills, not orders: the orders’ limits and times are not known.',
  'other-rows': ({ otherDays, otherMarkets }) => {
    const days = otherDays > 0 ? [`${plural(otherDays, 'row')} of other days`] : []
    return `Left out: ${list(otherMarkets > 0 ? [...days, `${plural(otherMarkets, 'row')} of other markets`] : days)}.`
  },
  'not-orders': ({ rows, line }) => `Totals and other rows left out because they are not orders: ${some(rows, line)}.`,
  'title-date': ({ line, written }) =>
    `The rows have no date, so the title’s is used: ${quoted(written)}, on row ${line}.`,
  'title-zone': ({ line, zone }) => `Times that name no zone are read in the title’s: ${quoted(zone)}, on row ${line}.`,
  'other-sheets': ({ sheet, others }) =>
    `Only the sheet ${quoted(sheet)} is read. There are orders in ${list(others.map(quoted))} too.`,
  'later-days': ({ rows, line }) =>
    `Orders that filled or were cancelled on a later day: ${some(rows, line)}. Only their first day is read.`,
  'untimed-cancels': ({ rows, line }) =>
    `Cancelled orders with no time of cancelling: ${some(rows, line)}. They are played as never cancelled.`,
  'stray-rows': ({ rows, line }) => `Rows left out because their orders are not in the log: ${some(rows, line)}.`,
  'repeated-ids': ({ rows, line, id, refused }) =>
    `Orders that repeat an id, such as ${quoted(id)}: ${some(rows, line)}. ${refused ? 'The market will refuse them.' : 'Each is read as another order, with a number after its id.'}`,
  'rows-skipped': ({ rows, line, problem }, px) =>
    `Rows skipped as unreadable: ${some(rows, line)}. ${sentence(problem, px)}`,
  'outcomes-unread': ({ rows, line, problem }, px) =>
    `Orders whose recorded outcome cannot be read, and is not compared: ${some(rows, line)}. ${sentence(problem, px)}`,
  'unknown-types': ({ words }) =>
    `Order types not understood: ${list(words.map(quoted))}. These orders are read as having no type.`,
  'unlisted-codes': ({ codes, total }) =>
    `Not in this market, so their orders will be refused: ${list([...codes.map(harmless), ...(total > codes.length ? [`${count(total - codes.length)} more`] : [])])}.`,
  'zone-inferred': ({ zone }) =>
    `It does not give its time zone. ${orderImport.zones[zone]} time is inferred: of the usual zones, only that puts every fill in trading hours.`,
  'zone-unknown': () =>
    'It does not give its time zone, and the zone cannot be inferred from its fills, so their times are not used. Their Hong Kong dates are inferred from trading hours.',
  'fix-checksums': ({ messages, line }) =>
    `Messages with a wrong checksum: ${count(messages)}, the first on line ${count(line)}. They are still read, although a gateway would have ignored them.`,
  'fix-strays': ({ messages, line }) =>
    `Amendments or cancellations left out because their orders are not in the log: ${count(messages)}, the first on line ${count(line)}.`,
  'fix-unread': ({ messages, line, problem }, px) =>
    `Orders left out as unreadable: ${count(messages)}, the first on line ${count(line)}. ${sentence(problem, px)}`,
  'fix-refused': ({ messages, line }) =>
    `Requests left out because the gateway refused them, though the exchange would not have: ${count(messages)}, the first on line ${count(line)}.`,
  'fix-differs': ({ orders, id, filled }) =>
    `Orders that fill differently here than in the log: ${count(orders)}. The log has ${count(filled)} filled of order ${quoted(id)}. The book here holds only the log's orders and the scenario's.`,
  'capture-cut': ({ byte }) =>
    `The file is cut short or damaged from byte ${count(byte)}. Only the part before that is read.`,
  'capture-late': () =>
    'The capture starts after the feed did. Earlier trades are missing and, until a refresh, depth is incomplete.',
  'capture-gaps': ({ messages, at }) =>
    `Messages missing on every line: ${count(messages)}, the first at ${formatTime(at)}. Any trades among them are missing. Until a refresh, depth is incomplete and other figures may be out of date.`,
  'capture-flaws': ({ truncated, oversized, unknown, inconsistent }) =>
    `Messages skipped: ${count(truncated)} truncated, ${count(oversized)} oversized, ${count(unknown)} of unknown type, ${count(inconsistent)} that contradict the book.`,
  'capture-days': ({ date }) => `It has packets of several days. All are read as if they were from ${date}.`,
  'list-lacks': ({ vcmPercent }) =>
    `The list has no previous closes or VCM tiers, so its securities trade as on a listing day, with any VCM at ${vcmPercent}%. To give a security its own values, list it in the scenario.`,
  'list-has-closes': ({ priced, unpriced, vcmPercent }) =>
    `Securities with a previous close: ${count(priced)}.${unpriced > 0 ? ` Without one, and so as on a listing day: ${count(unpriced)}.` : ''} A VCM marked Y is taken as ${vcmPercent}%.`,
  'list-differs': ({ securities, example }) =>
    `For ${count(securities)} of its securities, such as ${example}, the list's spread table or POS flag differs from the rules of the scenario's date. The rules are used.`,
}

export function faultAt(file: string | null, line: number | null, sentence: string): string {
  if (file === null) return sentence
  return line === null ? `${file}: ${sentence}` : `${file}:${line}: ${sentence}`
}

export function holidaysUnknown(year: string): string {
  return `Holidays and half days of ${year} are not known: only weekends are treated as closed.`
}
