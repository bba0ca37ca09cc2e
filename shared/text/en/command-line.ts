import { harmless } from '../format/sentences'
export const about: string = `Uncross: a terminal and simulator for the Hong Kong exchange's auctions.`

export const summaries = {
  run: 'Play a scenario, a journal or a capture, and print the result',
  explain: 'Explain what happened to an order, and why',
  review: "Compare a broker's record of its orders with the market's published prices",
  serve: 'Host a market for browsers and other terminals',
  lessons: 'List the bundled lessons',
  'check-lesson': "Check that a lesson's solution passes, and that doing nothing fails",
  schema: 'Print the JSON Schema of scenario files',
  settle: "Work out a future's final settlement price",
}

export const more: string = `FILE can be a bundled lesson: try uncross serve lesson:1.
Every command takes --help and --version.`

export const usage = {
  run: `uncross run FILE [--orders FILE] [--securities FILE] [--until TIME] [--json] [--journal FILE]
                 [--accounts FILE] [--holdings FILE] [--client-orders FILE]
                 [--back-office FILE] [--audit FILE] [--contract-notes FOLDER]
                 [--export-orders FILE] [--export-trades FILE] [--omd FILE] [--lang en|zh-HK|zh-CN]
    Play a scenario, a journal or an OMD-C capture (pcap, pcapng), and print the market's state.
    --orders       add the orders in a CSV, TSV, xlsx or FIX log
    --securities   add the securities in HKEX's List of Securities
    --accounts, --holdings   check orders against these accounts and their holdings
    --client-orders   work the client orders in this sheet by their plans
    --until TIME   stop at this Hong Kong time, inclusive (default: the end of the day)
    --json         print JSON for scripts instead of tables
    --journal      write the day to this new journal
    --export-orders, --export-trades   write them to an .xlsx or .csv file
    --back-office  write the desk's fills and allocations, with charges, to an .xlsx or .csv file
    --audit        write the desk's audit trail to an .xlsx or .csv file
    --contract-notes   write each client's contract note into this folder
    --omd FILE     write the day's OMD-C feed to this pcap file`,

  explain: `uncross explain FILE ORDER_ID [--orders FILE] [--securities FILE] [--lang en|zh-HK|zh-CN]
                              [--report FILE] [--reproduce FILE]
    Explain what happened to an order in a scenario or a journal, why, and what would have filled it.
    --report       write a one-page HTML report that names no other client
    --reproduce    write a scenario with the fewest orders that give it the same result`,

  review: `uncross review LOG --prices FILE… [--date DATE] [--securities FILE] [--order ID] [--json]
                   [--report FILE] [--export FILE] [--skip-bad-rows] [--lang en|zh-HK|zh-CN]
    Check each order in a broker's record against the market's prices. Nothing is simulated.
    --prices       ticks, minute bars, daily prices or an OMD-C capture. Name as many files as you have
    --date DATE    review only this day, or give the date of a log that has none
    --securities   take classes and board lots from HKEX's List of Securities
    --order ID     explain this order in full
    --json         print JSON for scripts instead of a table
    --report       write that order's HTML report for the client
    --export       write every order's verdict to an .xlsx or .csv file
    --skip-bad-rows   leave out the log's rows that cannot be read, and count them`,

  serve: `uncross serve [FILE] [--port N] [--date DATE] [--seed N] [--start TIME] [--journal FILE]
              [--accounts FILE] [--holdings FILE]
              [--dealers N] [--observers N] [--real-feed] [--host HOST] [--cert FILE --key FILE]
              [--fix PORT [--fix-…]] [--omd HOST:PORT [--omd-…]] [--write-link FILE] [--attach FILE]
    Host a market. The first line printed is the instructor's link, and each further line is a seat's.
    --port N       listen on this port (default: any free one)
    --date DATE    trade on this date instead of the scenario's, or of the latest trading day
    --seed N       draw the simulated traders and random instants from this seed
    --start TIME   open the terminal at this Hong Kong time
    --journal      write the market to this journal or, if it exists, resume it
    --dealers N, --observers N   create this many seats
    --accounts, --holdings   check orders against these accounts and their holdings
    --real-feed    show those seats only what a real feed would
    --host HOST    listen there, and not only on 127.0.0.1
    --cert, --key  serve over TLS with this certificate and key, in PEM
    --fix PORT     accept FIX sessions, in the OCG-C dialect or FIX 4.4
    --fix-sessions FILE   who may log on (default: one session, whose password is printed)
    --omd HOST:PORT       publish OMD-C to this UDP address. --omd-b HOST:PORT adds line B
    --omd-refresh HOST:PORT, --omd-retransmission PORT   (default: the next port, and the same port by TCP)
    --write-link FILE     write the link file that attaches a terminal to this host
    --attach FILE  be a terminal on the feed and the gateway in this link file`,

  lessons: `uncross lessons [--lang en|zh-HK|zh-CN]
    List the bundled lessons. Each name can stand for FILE in the other commands, and so can lesson:4.`,

  'check-lesson': `uncross check-lesson FILE
    Play a lesson twice: with its solution, and with no orders. Exit status is 1 unless only the solution passes.`,

  schema: `uncross schema
    Print the JSON Schema of scenario files.`,

  settle: `uncross settle READINGS.csv [--contract index|stock|vhs] [--date DATE] [--half-day] [--json]
    Work out a future's final settlement price from a file with the columns time and value.
    --contract     what the future is on (default: index)
    --date DATE    use this day's hours (default: the latest full trading day)
    --half-day     treat the day as a half day, for years that the calendar does not know`,
}

export const exitStatus: string =
  'Exit status is 0 on success, refused orders included, and 2 for a bad file or argument.'

export const desktop: string = `Usage: npm start -- [FILE] [OPTIONS], or the installed app's name in place of npm start --
    Open the terminal on a scenario, a journal, a capture or a lesson such as lesson:1 (default: the bundled market).
    --date DATE    trade on this date
    --seed N       draw the simulated traders and random instants from this seed
    --start TIME   open at this Hong Kong time
    --journal FILE write the market to this journal or, if it exists, resume it
    --attach FILE  be a terminal on the feed and the gateway in this link file
    --cert FILE, --key FILE   host rooms over TLS with this certificate and key`

export const progress = {
  reading: (file: string): string => `Reading ${file}…`,
  writing: (file: string): string => `Writing ${file}…`,
  checking: (percent: string): string => `checking ${percent}`,
  opening: 'Opening the market…',
  playing: 'Playing the day…',
  reviewing: 'Reviewing the orders…',
  explaining: 'Trying what would have filled it…',
}

export function seeHelp(command: string): string {
  return `See ${command} --help.`
}

export const needsFile: string = 'Name one scenario, journal or capture.'

export const needsOrder: string = 'Name one scenario or journal, and one order id.'
export const needsLog: string = 'Name one order log, and one or more files of prices after --prices.'
export const needsReadings: string = 'Name one file of readings.'

export function needsSheetName(path: string): string {
  return `An export's name must end in .xlsx or .csv, and ${JSON.stringify(path)} does not.`
}

export function unknownCommand(name: string): string {
  return `There is no command ${JSON.stringify(name)}. Use run, explain, review, serve, lessons, check-lesson, schema or settle.`
}

export function needsFlag(flag: string, needed: string): string {
  return `--${flag} needs --${needed}.`
}

export function fixAt(address: string, compId: string): string {
  return `FIX: ${address}, TargetCompID ${compId}.`
}

export function fixLogon(compId: string, broker: string, password: string): string {
  return `Log on as SenderCompID ${compId}, broker ${broker}, password ${password}`
}

export function omdAt(lines: readonly string[], refresh: string, retransmission: string): string {
  return `OMD-C channel 1: ${lines.join(' and ')}, refresh ${refresh}, retransmission (TCP) ${retransmission}.`
}

export function interrupted(journal: string): string {
  return `An earlier market was not closed. The first link offers to resume it, and so does --journal ${journal}`
}

export function recovered(detail: string): string {
  return `The engine crashed, and the market is back from its journal, paused. The links still work. Cause: ${detail}`
}

export const serving: string =
  "Open the first link in a browser. Keep every link private: each holds its seat's secret. Ctrl+C stops."
export const accessDenied: Readonly<Record<403 | 429, string>> = {
  403: 'Open the whole link that you were given, with its secret. If it has been replaced, ask for the new one.',
  429: 'Too many wrong links have come from this address. Try again in a minute.',
}

export const headings = {
  clientOrders: 'Client orders',
  plan: 'Plan',
  instruments: 'Instruments',
  book: (code: string): string => `Book of ${code}`,
  orders: 'Orders',
  refusals: 'Refusals',
  trades: 'Trades',
  asAt: (date: string, time: string): string => `${date}, as at ${time}`,
}

export function unreadColumns(file: string, headings: readonly string[]): string {
  return `${file}: These columns were not read: ${headings.map(harmless).join(', ')}.`
}

export const holdingsWithoutAccounts: string = 'There are no accounts, so the holdings are not checked. Add --accounts.'
