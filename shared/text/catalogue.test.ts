import { readdirSync, readFileSync } from 'node:fs'
import { parseSync, Visitor } from 'vite'
import { describe, expect, test } from 'vitest'
import { priceFormat } from '../rules/reference-data'
import { CATALOGUES } from './catalogue'

const CHINESE = ['zh-HK', 'zh-CN']

/** Latin words that are not translated into Chinese. */
const CODES = new Set(
  [
    'AO ALO LO ELO SLO SS AUC POS CAS VCM COP EP GTC IOC FOK ETF HK HKT HSI MHI HHI MCH HTI VHS',
    'PDF Word XML API NORMAL xls CSV JSON YAML UTF MB TSV xlsx Excel MIT Uncross TradingView Lightweight Charts Ctrl Alt Enter Escape',
    'OMD OCG FIX LIVE UDP TCP IPv BCAN ABC PEM RSA SenderCompID TargetCompID',
    'pcap pcapng omd fix sessions refresh retransmission write link attach PORT',
    // Words that a user types in files and on the command line.
    'true false name value time close format date instruments underlying callPrice bull cbbc price qty',
    'npm FILE OPTIONS lessons uncross run serve settle explain orders securities lang en zh CN help version until json port seed start contract index stock vhs half day csv',
    'schema Schema TLS cert key host dealers observers real feed check lesson HOST journal export trades report reproduce HTML FILE TIME DATE READINGS ORDER ID',
    'review LOG prices order skip bad rows accounts holdings client',
    'back office audit notes FOLDER',
    'HKD RMB USD MOO MOC LOO LOC VWAP bps',
  ].flatMap((line) => line.split(' ')),
)

function filesOf(language) {
  const folder = new URL(`${language.toLowerCase()}/`, import.meta.url)
  return Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(new URL(name, folder), 'utf8')]))
}

function leaves(value, path = '') {
  if (typeof value !== 'object') return [[path, value]]
  return Object.entries(value).flatMap(([key, inner]) => leaves(inner, `${path}/${key}`))
}

/** The catalogue hides the per-cause tables behind functions, so they are read from their own files. */
async function messagesOf(language) {
  const folder = language.toLowerCase()
  const { refusals, cancellations } = await import(`./${folder}/refusals.ts`)
  const { problems } = await import(`./${folder}/problems.ts`)
  return leaves({ ...CATALOGUES[language], refusals, cancellations, problems })
}

async function shapeOf(language) {
  return (await messagesOf(language)).map(([path, message]) => `${path}: ${typeof message}`).sort()
}

/** Finds the text inside functions. A literal that is a lower-case name or a path is code, not a message. */
function wordingOf(name, source) {
  const found = []
  new Visitor({
    TemplateElement: ({ value }) => found.push(value.cooked),
    Literal: ({ value }) => {
      if (typeof value === 'string' && !/^([a-z\d./-]+|[a-z]+[A-Z]\w*|E[A-Z]{5,}|[A-Z]\w+\/\w+)$/.test(value))
        found.push(value)
    },
  }).visit(parseSync(name, source).program)
  return found
}

function inEnglish(wording) {
  const words = wording.match(/[A-Za-z]{2,}/g) ?? []
  return words.some((word) => !CODES.has(word))
}

describe.each(CHINESE)('%s', (language) => {
  test('has the same files and messages as English', async () => {
    expect(Object.keys(filesOf(language))).toEqual(Object.keys(filesOf('en')))
    expect(await shapeOf(language)).toEqual(await shapeOf('en'))
  })

  test('leaves no fixed message in English', async () => {
    const english = new Map(await messagesOf('en'))
    const left = (await messagesOf(language)).filter(([path, message]) =>
      typeof message === 'string'
        ? inEnglish(message) || (message === english.get(path) && /^[a-z ]+$/.test(message))
        : message === english.get(path),
    )
    expect(left).toEqual([])
  })

  test('leaves no English inside a sentence', () => {
    const wording = Object.entries(filesOf(language)).flatMap(([name, source]) => wordingOf(name, source))
    expect(wording.length).toBeGreaterThan(500)
    expect(wording.filter(inEnglish)).toEqual([])
  })

  test('keeps phase names short enough for the phase strip', () => {
    expect(Object.values(CATALOGUES[language].names.phase).filter((name) => name.length > 6)).toEqual([])
  })
})

const px = priceFormat(undefined)
const at = (hour, minute) => (hour * 60 + minute) * 60_000

test.each([
  [(text) => text.names.orderType['at-auction'], '競價盤', '竞价盘'],
  [(text) => text.names.orderType['at-auction-limit'], '競價限價盤', '竞价限价盘'],
  [(text) => text.names.orderType['enhanced-limit'], '增強限價盤', '增强限价盘'],
  [(text) => text.names.period['pos-random-matching'], '隨機對盤時段', '随机对盘时段'],
  [(text) => text.names.auction.cas, '收市競價交易時段', '收市竞价交易时段'],
  [(text) => text.waiting.title, '第一條輪候名單', '第一条轮候名单'],
  [(text) => text.columns.nominal, '按盤價', '按盘价'],
  [(text) => text.coolingOff.name, '冷靜期', '冷静期'],
  [(text) => text.menu.file, '檔案(&F)', '文件(&F)'],
  [(text) => text.date('2020-12-21'), '2020年12月21日（一）', '2020年12月21日（一）'],
  [(text) => text.ticket.atAuctionPrice(text.columns.iep), '以平衡價成交', '以平衡价成交'],
  [(text) => text.ticket.atAuctionPrice(text.futures.cop), '以 COP 成交', '以 COP 成交'],
  [
    (text) => text.pricing.noPrice({ auction: 'pos', best: { buy: null, sell: null }, fallback: null }, px),
    '沒有參考平衡價格：買賣雙方均沒有限價盤。單憑競價盤不能定價。',
    '没有参考平衡价格：买卖双方均没有限价盘。单凭竞价盘不能定价。',
  ],
  [
    (text) =>
      text.refusal(
        { cause: 'not-allowed-now', action: 'amend', phase: 'pos-no-cancel', since: at(9, 15), until: at(9, 30) },
        px,
      ),
    '不可取消時段不能更改買賣盤。09:15 起停止接受更改，09:30 恢復。',
    '不可取消时段不能更改买卖盘。09:15 起停止接受更改，09:30 恢复。',
  ],
  [
    (text) => text.refusal({ cause: 'not-whole-lots', qty: 1200, lot: 500 }, px),
    '1,200 股並非整手（每手 500 股）。最接近的數量是 1,000 及 1,500。',
    '1,200 股并非整手（每手 500 股）。最接近的数量是 1,000 及 1,500。',
  ],
  [
    (text) =>
      text.fault({
        file: 'day.yaml',
        line: 3,
        problem: { cause: 'unknown-field', field: 'a\u001b', suggestion: null, known: ['at', 'do', 'id'] },
      }),
    'day.yaml:3: 此處沒有「a\\u{1b}」這個欄位。請用 at、do 或 id。',
    'day.yaml:3: 此处没有“a\\u{1b}”这个字段。请用 at、do 或 id。',
  ],
])('says %# in both scripts', (message, traditional, simplified) => {
  expect(CHINESE.map((language) => message(CATALOGUES[language]))).toEqual([traditional, simplified])
})
