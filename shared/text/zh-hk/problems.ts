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
import { list, quoted } from './grammar'
import { orderImport } from './order-import'
import { priceNotes, priceProblems } from './price-problems'
import { replayNotes, replayProblems } from './replay-problems'

const WANTED: Readonly<Record<ValueKind, string>> = {
  text: '一行文字，最多 200 個字元',
  words: '最多 4,000 個字元的文字，或按 en、zh-HK、zh-CN 分列的文字',
  list: '清單',
  fields: '一組欄位，例如 { name: value }',
  flag: ' true 或 false',
  'whole-number': '整數',
  price: '最多三位小數的價格，例如 31.90',
  'positive-price': '大於零、最多三位小數的價格，例如 31.90',
  time: '香港時間，例如 09:05、09:05:30 或 09:05:30.250',
  date: '年份在前的有效日期，例如 2020-12-21',
  code: '最多 16 個字母及數字的代號，例如 00101',
  side: '買入、賣出或賣空（B、S、SS）',
  quantity: '整數，例如 2,000、2k 或 2 手',
  'order-type': '買賣盤類別（AO、ALO、LO、ELO 或 SLO）',
  account: '最多 32 個可顯示的字元',
  action: '新盤、更改或取消',
  status: '買賣盤狀態，例如未成交、已成交、已取消、已失效或已拒絕',
  'order-id': '完整的買賣盤編號（Excel 只在文字格式的欄內保留全部數字）',
  'stock-code': '最多五位數字的股份代號',
  category: '香港交易所的證券分類之一',
  lot: '大於零的整數',
  mark: '「Y」、「N」或空白',
  currency: '「HKD」、「RMB」或「USD」',
  address: '主機及連接埠，例如 127.0.0.1:51000',
  interface: '本機的 IPv4 位址，例如 127.0.0.1',
  username: '最多 12 個字母及數字',
  bcan: 'OCG-C 用以識別客戶的券商客戶編碼（BCAN），例如 ABC123.2568',
  money: '零或以上的完整金額，例如 1,000,000',
  commission: '附有單位的比率，例如 0.25% 或 25 bps',
  shares: '零或以上的整數股數',
  codes: '以空格分隔的股份代號，例如 00101 00102',
  'fix-word': '最多 64 個英文字母、數字及符號',
  'fix-tag': '標籤號碼，但不可以是連線本身的標籤，或買賣盤的編號、方向、價格及數量',
  'pem-key': 'PEM 格式的 RSA 密鑰',
  reading: '大於零、以點號作小數點的數字，例如 26012.34',
  'reading-time': '時間，例如 09:35，或代表收市數值的「close」',
  broker: '最多 16 個字母及數字的經紀編號，例如 1021',
}

const SYSTEM_CODES: Readonly<Record<string, string>> = {
  ENOENT: '找不到此檔案。',
  EISDIR: '這是資料夾，不是檔案。',
  EACCES: '你沒有權限讀取此檔案。',
}

const WRITE_CODES: Readonly<Record<string, string>> = {
  ENOSPC: '磁碟已滿。',
  EDQUOT: '你的磁碟配額已用盡。',
  EFBIG: '檔案已達大小上限。',
  EEXIST: '此檔案已存在，而日誌不會被覆寫。請改用其他名稱。',
  ENOENT: '找不到此資料夾。',
  EISDIR: '這是資料夾，不是檔案。',
  EACCES: '你沒有權限在此寫入。',
}

const ASK_FOR_EXPORT: string = '請索取 CSV 或 Excel 活頁簿格式的資料。'

const FORMATS: Readonly<Record<ForeignFormat, string>> = {
  pdf: `這是 PDF 文件，Uncross 無法讀取。${ASK_FOR_EXPORT}`,
  picture: `這是圖片，Uncross 無法讀取。${ASK_FOR_EXPORT}`,
  word: '這是 Word 文件，Uncross 無法讀取。請把其中的表格複製到試算表。',
  slides: '這是簡報，Uncross 無法讀取。請把其中的表格複製到試算表。',
  'old-excel': '這是舊版 Excel 活頁簿（.xls）。請用 Excel 開啟，再儲存為 .xlsx 或 CSV。',
  'other-workbook': '此活頁簿不是 .xlsx 格式。請儲存為 .xlsx 或 CSV。',
  locked: '此檔案設有密碼。請另存一份不設密碼的副本。',
  'web-page': '不論名稱為何，這其實是網頁或 XML。請用 Excel 開啟，再儲存為 .xlsx 或 CSV。',
  mail: '這是電郵。請先儲存其附件，再開啟附件。',
  archive: '這是壓縮資料夾。請先解壓，再開啟其中的檔案。',
}

const LAYOUTS: Readonly<Record<BrokerLayoutName, string>> = {
  futu: '富途的訂單紀錄。其中「限價單」即增強限價盤；如允許盤前競價並在 09:20 前落盤，則為競價限價盤',
  'futu-api': '富途 API 的買賣盤。其中 NORMAL 即增強限價盤',
  longbridge: '長橋的買賣盤',
  usmart: '盈立的買賣盤',
  'interactive-brokers': '盈透證券的結單',
  tiger: '老虎證券的結單',
}

function from(rows: number, line: number): string {
  return rows === 1 ? `（第 ${line} 行）` : `（最先在第 ${line} 行）`
}

function hint(suggestion: string | null, choices: readonly string[]): string {
  return suggestion === null ? `請用 ${list(choices, '或')}。` : `是否指「${suggestion}」？`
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
  unreadable: ({ systemCode }) => SYSTEM_CODES[systemCode] ?? `無法讀取檔案（${systemCode}）。`,
  unwritable: ({ systemCode }) => WRITE_CODES[systemCode] ?? `無法寫入檔案（${systemCode}）。`,
  'would-overwrite': () => '這是日誌或剛讀取的檔案。請改用其他名稱。',
  'too-deep': ({ most }) => `清單及欄位的嵌套超過 ${most} 層。`,
  'damaged-desk-log': () =>
    '此行已損壞，無法還原今日的客戶指示及暫存盤。把檔案移走後，可在沒有這些記錄的情況下繼續交易。',
  'not-a-journal': () => '這不是 Uncross 日誌，或其開頭已損壞。',
  'unknown-event': ({ kind }) => `此日誌含有${quoted(kind)}類事件，這個版本的 Uncross 無法識別。請更新 Uncross。`,
  'journal-in-use': ({ pid, lock }) => `進程 ${pid} 正在寫入此日誌。如該進程並非 Uncross，請刪除 ${lock}。`,
  'cannot-resume': () => '此交易日可以重播，但不能繼續：日誌已損壞或經壓縮，或這個版本會得出不同結果。',
  'journal-is-whole': () => '這是日誌，本身已完整。買賣盤、證券名單及新日誌只可配合情景使用。',
  replaying: () => '現正重播，不能發出買賣盤。',
  'not-permitted': ({ role }) =>
    `${role === 'observer' ? '觀察員' : role === 'dealer' ? '交易員' : '遠端導師'}不能這樣做。`,
  'real-feed': () => '真實行情不會顯示這些資料。市場結束後便可查看。',
  'no-client-trades': ({ account }) =>
    `${account === null ? '客戶帳戶' : `${harmless(account)} `}未有成交，因此沒有成交單據。`,
  'own-fault': ({ detail }) => `Uncross 未能完成此操作，目前的市場不受影響：${harmless(detail)}`,
  'too-fast': () => '此座位一時間發出太多要求，請稍候再試。',
  'never-arrived': () => '此盤從未到達市場，其後也不會生效。如仍需要，請重新發出。',
  'lesson-over': () => '課程已結束。',
  'lesson-not-over': () => '課程結束後才有檢討。',
  'no-such-lesson': () => '沒有此課程。uncross lessons 可列出所有課程。',
  'no-such-seat': () => '該座位已不在課室內。',
  'room-full': ({ most }) => `一個課室最多有 ${count(most)} 個座位。`,
  'no-price': () => '此產品尚未有價格，因此無從推動。',
  'cannot-listen': ({ host, port, systemCode }) =>
    `無法使用 ${harmless(host)} 的連接埠 ${port}：${{ EADDRINUSE: '已被佔用', EADDRNOTAVAIL: '這不是本機的位址' }[systemCode] ?? systemCode}。`,
  'bad-certificate': ({ detail }) => `憑證與私鑰並非有效的一對：${harmless(detail)}。`,
  'nothing-dealt': () => '請先輸入學員應輸入的買賣盤，它們會成為示範答案。',
  'no-checks': () => '課程須有至少一項「甚麼都不做便不合格」的考核。',
  'ends-too-soon': () => '課程須在開始之後結束，而且不得早於任何一項考核。',
  'times-reversed': () => '考核的開始時間不得遲於其截止時間或課程結束的時間。',
  'outside-lesson': () => '這個時間早於課程開始或遲於課程結束，學員無法操作。',
  'unlisted-code': ({ code }) => `代號 ${code} 須為此情景中的產品。`,
  'too-large': ({ megabytes }) => `檔案超過 ${megabytes} MB 的上限。`,
  'not-unicode': () => '這不是 UTF-8 或 UTF-16 文字。請以 UTF-8 儲存檔案。',
  empty: () => '檔案是空的。',
  syntax: ({ detail }) => `這不是有效的 YAML 或 JSON：${detail.replace(/\p{C}/gu, ' ')}。`,
  'unknown-field': ({ field, suggestion, known }) => `此處沒有${quoted(field)}這個欄位。${hint(suggestion, known)}`,
  'split-number': ({ rest }) =>
    `在 { } 之內，逗號表示新欄位開始，因此${quoted(rest)}與前面的數字分開了。請刪去逗號，或為數字加上引號。`,
  'missing-field': ({ field }) => `缺少欄位「${field}」。`,
  'wrong-value': ({ field, value, wanted }) =>
    `${field ? `「${field}」` : '情景'}須為${WANTED[wanted]}${value === null ? '' : `，不能是${quoted(value)}`}。`,
  'out-of-range': ({ field, value, least, most }) =>
    `「${field}」須介乎 ${count(least)} 至 ${count(most)}，不能是${quoted(value)}。`,
  'unknown-choice': ({ field, value, suggestion, choices }) =>
    `「${field}」不能是${quoted(value)}。${hint(suggestion, choices)}`,
  'unknown-format': ({ format, newest }) =>
    `此檔案屬格式 ${format}，而這個版本的 Uncross 最高只能讀取格式 ${newest}。請更新 Uncross。`,
  'no-instruments': () => '情景須有至少一項產品。',
  'repeated-code': ({ code }) => `代號 ${code} 出現了兩次。`,
  'incomplete-call': () => '欄位 underlying、callPrice 及 bull 須一併填寫，而且只適用於 cbbc。',
  'futures-field': ({ field }) => `只有期貨才有欄位「${field}」。`,
  'four-cut-offs': () => '指定期貨截止時間時，請列出最多四個時間：先是早市兩個，然後是午市兩個。',
  'unknown-reference': ({ field, code }) => `「${field}」所指的 ${code} 須為此情景中的另一項產品。`,
  'nothing-to-amend': () => '更改買賣盤須填寫 price 或 qty，或兩者都填。',
  'pin-outside-window': ({ field, from, to }) =>
    `指定的「${field}」須介乎 ${formatSecond(from)} 至 ${formatSecond(to)}。`,
  'not-a-workbook': () => '此活頁簿已損壞或不完整。請重新下載，或重新儲存為 .xlsx 或 CSV。',
  'foreign-format': ({ format }) => FORMATS[format],
  'workbook-not-text': () => '這是 Excel 活頁簿，而此處需要文字檔。活頁簿可用作買賣盤紀錄、一籃子買賣盤或證券名單。',
  'broken-json': () => '此 JSON 已損壞或不完整。請重新匯出。',
  'bad-rows': ({ rows, total }, px) => {
    const groups = bySentence(rows, (problem) => sentence(problem, px))
    const listed = groups.map(([details, lines]) => `  第 ${ranges(lines).join('、')} 行：${details}`)
    const more = total > rows.length ? [`  另有 ${count(total - rows.length)} 行。`] : []
    return [`有 ${count(total)} 行無法讀取。`, ...listed, ...more].join('\n')
  },
  'ambiguous-date': ({ written, readings }) =>
    `日期${quoted(written)}可以是 ${list(readings, '或')}。請指明是哪一天，或把年份寫在前面。`,
  'fills-not-orders': () => '這是結單，只列出成交而沒有買賣盤，因此不能重播。「核對」可以對照市場價格查核這些成交。',
  'no-hong-kong-orders': () => '各行均屬香港以外的市場。',
  'other-market': () => '此行屬香港以外的市場。',
  'unknown-market': ({ field, value }) =>
    `憑${quoted(field)}一欄的${quoted(value)}，未能確定此行屬香港交易所。如屬香港交易所，請把市場填為「HK」。`,
  'unknown-zone': ({ zone }) => `時區${quoted(zone)}未能辨認，或有多個意思。請改用「HKT」或 +08:00 等時差。`,
  'title-date-differs': ({ written, date }) => `此紀錄標題的日期是${quoted(written)}，並非 ${date}。請檢查日期。`,
  'shared-id': ({ id }) => `多名經紀都有買賣盤${quoted(id)}。請在此行填寫經紀編號。`,
  'lot-unknown': ({ field }) => `${quoted(field)}以手為單位，但此股份的每手股數不詳。請改以股數表示。`,
  'several-sheets': ({ names }) => `多個工作表都有資料：${list(names.map(quoted))}。請只保留一個，或直接貼上其內容。`,
  'missing-column': ({ column, unread }) =>
    `標題中沒有「${column}」一欄。${unread ? `未能辨認：${list(unread.slice(0, 30).map(quoted))}。` : ''}`,
  'repeated-column': ({ column }) => `有兩個標題都表示「${column}」。`,
  'no-orders': () => '其中沒有買賣盤。',
  'unknown-unit': ({ heading }) => `無法辨認標題${quoted(heading)}中的單位。數量請以股或手表示，價格請以元或點表示。`,
  'other-order': ({ id, field, value }) =>
    `此行更改買賣盤${quoted(id)}，但該盤的${quoted(field)}並非${quoted(value)}。請檢查編號。`,
  'too-many-rows': ({ rows, most }) => `共有 ${count(rows)} 行，上限為 ${count(most)} 行。`,
  'too-many-cells': ({ most }) => `儲存格數目超過 ${count(most)} 個的上限。`,
  'open-quote': () => '此行有引號到儲存格結尾仍未閉合。',
  'above-headings': () => '此行似是買賣盤，但位於標題之上。請把它移到標題之下。',
  'no-headings': ({ needed }) => `找不到標題行。標題至少須有${list(needed.map(quoted))}。`,
  'other-date': ({ written, date }) => `此行的日期是${quoted(written)}，而沒有任何一行的日期是 ${date}。請檢查日期。`,
  'no-previous-closes': () => '沒有任何證券有上日收市價。請加入「上日收市價」一欄，並為要交易的證券填上。',
  'not-a-securities-list': () =>
    '這不是證券名單。名單須有「代號」、「每手股數」及「上日收市價」標題及其下的資料，或使用香港交易所的英文標題。',
  'extra-cells': () => '此行的儲存格比標題多。含逗號的數字須加上引號。',
  'no-reading-columns': () => '讀數須有標題為「time」及「value」的各一欄。',
  'bad-readings': ({ missing, repeated, needed }) => {
    const when = settlement.readingTime
    const twice = repeated.map(({ at, lines }) => `${when(at)}（第 ${list(lines.map(String))} 行）`)
    const faults = [
      missing.length > 0 && `缺少：${missing.map(when).join('、')}。`,
      twice.length > 0 && `重複：${twice.join('、')}。`,
    ]
    return `所需的 ${needed} 個讀數須各出現一次。${faults.filter(Boolean).join('')}`
  },
  'not-a-capture': () => '這不是 pcap 或 pcapng 檔案。',
  'no-feed': () => '這份封包紀錄沒有任何 OMD-C 訊息。只會讀取 UDP。',
  'no-securities': () => '這份封包紀錄的行情沒有提及任何證券，因此沒有內容可顯示。',
  'capture-is-whole': () => '封包紀錄只有行情而沒有買賣盤，因此不能加入內容、寫成日誌、匯出或解釋。',
  'not-on-feed': () => '這需要所有買賣盤的資料，而行情並不提供。',
  attached: () => '接駁行情期間不能這樣做，請先中斷接駁。',
  'cannot-attach': () => '只有啟動此主機的人才可在該電腦上進行接駁。',
  'no-gateway': () => '這個接駁只有行情而沒有 FIX 網關，因此不能發出任何指示。',
  'not-routed': () => '經 FIX 不設人手交易及未生效盤。',
  'gateway-down': () => '未有發出：FIX 連線已中斷。',
  'gateway-unanswered': () => '連線在網關回覆前已關閉。請重新接駁以查看結果。',
  'feed-stale': () => '未有發出：行情沒有訊號或正在復原，現時只可取消買賣盤。',
  'live-unconfirmed': () => '未有發出：你未同意發出真實買賣盤。',
  'needs-bcan': () => `未有發出：帳戶須有 ${WANTED.bcan}。請以該編碼作為帳戶，或在「帳戶」中為該帳戶填上。`,
  'needs-password': ({ variable }) => `FIX 連線需要密碼。請在接駁時輸入、寫在檔案內，或設定 ${variable}。`,
  'repeated-value': ({ field, value }) => `有兩個項目的${quoted(field)}同為${quoted(value)}。`,
  'fix-field': ({ tag, value }) =>
    value === null ? `這則 FIX 訊息缺少標籤 ${tag}。` : `這則 FIX 訊息的標籤 ${tag} 是${quoted(value)}，無法理解。`,
  'fix-cut': () => '這則 FIX 訊息不完整，或並非全是「標籤=值」的欄位。',
}

export const notes: Sentences<NoteFacts> = {
  ...dateNotes,
  ...priceNotes,
  ...replayNotes,
  'unread-columns': ({ headings }) => `未有讀取的欄：${list(headings.map(quoted))}。`,
  'newest-first': () => '最新的一行在最上方，因此時間相同的各行由下而上處理。',
  'torn-record': ({ line }) => `第 ${count(line)} 行的紀錄在寫入時中斷，已略去。`,
  damaged: ({ line, byte, until }) =>
    `日誌第 ${count(line)} 行（位元組 ${count(byte)} 起）已損壞。現只顯示此前的部分，至 ${formatTime(until)} 為止。檔案維持原狀。`,
  'final-states': () => '檔案有狀態而沒有操作一欄，因此每行均視作從未更改或取消的新盤。',
  unsorted: () => '各行並非按時間排列。時間相同的各行由上而下處理。',
  'broker-layout': ({ layout }) => `已識別為${LAYOUTS[layout]}。`,
  'lists-fills': () => '檔案只列出成交而沒有買賣盤，因此無從得知限價及落盤時間。',
  'other-rows': ({ otherDays, otherMarkets }) => {
    const days = otherDays > 0 ? [`其他日子的 ${count(otherDays)} 行`] : []
    return `已略去${list(otherMarkets > 0 ? [...days, `其他市場的 ${count(otherMarkets)} 行`] : days)}。`
  },
  'not-orders': ({ rows, line }) => `有 ${count(rows)} 行是合計或其他並非買賣盤的內容${from(rows, line)}，現已略去。`,
  'title-date': ({ line, written }) => `各行沒有日期，現採用第 ${line} 行標題的日期${quoted(written)}。`,
  'title-zone': ({ line, zone }) => `沒有註明時區的時間，現按第 ${line} 行標題的時區${quoted(zone)}讀取。`,
  'other-sheets': ({ sheet, others }) => `現只讀取工作表${quoted(sheet)}。${list(others.map(quoted))}亦有買賣盤。`,
  'later-days': ({ rows, line }) =>
    `有 ${count(rows)} 個買賣盤在較後的日子才成交或取消${from(rows, line)}，現只讀取其首日。`,
  'untimed-cancels': ({ rows, line }) =>
    `有 ${count(rows)} 個已取消的買賣盤沒有取消時間${from(rows, line)}，重播時視作從未取消。`,
  'stray-rows': ({ rows, line }) => `有 ${count(rows)} 行所指的買賣盤不在紀錄內${from(rows, line)}，現已略去。`,
  'repeated-ids': ({ rows, line, id, refused }) =>
    `有 ${count(rows)} 個買賣盤的編號重複${from(rows, line)}，例如${quoted(id)}。${refused ? '市場會拒絕這些買賣盤。' : '現視作不同的買賣盤，並在編號後加上數字。'}`,
  'rows-skipped': ({ rows, line, problem }, px) =>
    `已略過無法讀取的 ${count(rows)} 行${from(rows, line)}。${sentence(problem, px)}`,
  'outcomes-unread': ({ rows, line, problem }, px) =>
    `有 ${count(rows)} 個買賣盤的結果無法讀取${from(rows, line)}，因此不作比較。${sentence(problem, px)}`,
  'unknown-types': ({ words }) => `未能辨認的買賣盤類別：${list(words.map(quoted))}。這些買賣盤視作沒有註明類別。`,
  'unlisted-codes': ({ codes, total }) =>
    `以下產品不在此市場內，其買賣盤會被拒絕：${codes.map(harmless).join('、')}${total > codes.length ? ` 等 ${count(total)} 項` : ''}。`,
  'zone-inferred': ({ zone }) =>
    `檔案沒有註明時區，現推斷為${orderImport.zones[zone]}時間：常用時區之中，只有它令所有成交都在交易時段內。`,
  'zone-unknown': () => '檔案沒有註明時區，亦無法從成交確定，因此不採用成交時間。成交的香港日期按交易時段推斷。',
  'fix-checksums': ({ messages, line }) =>
    `有 ${count(messages)} 則訊息的校驗碼不符，首則在第 ${count(line)} 行。現按原文讀取，但網關會略過這些訊息。`,
  'fix-strays': ({ messages, line }) =>
    `有 ${count(messages)} 則更改或取消指示所指的買賣盤不在紀錄內，現已略去，首則在第 ${count(line)} 行。`,
  'fix-unread': ({ messages, line, problem }, px) =>
    `有 ${count(messages)} 則指示因無法讀取而略去，首則在第 ${count(line)} 行。${sentence(problem, px)}`,
  'fix-refused': ({ messages, line }) =>
    `有 ${count(messages)} 則指示被網關拒絕（但交易所不會拒絕），現已略去，首則在第 ${count(line)} 行。`,
  'fix-differs': ({ orders, id, filled }) =>
    `有 ${count(orders)} 個買賣盤在此的成交與紀錄不同，例如紀錄顯示買賣盤${quoted(id)}成交了 ${count(filled)}。此處的市場只有紀錄及情景中的買賣盤。`,
  'capture-cut': ({ byte }) => `檔案由位元組 ${count(byte)} 起不完整或已損壞，現只讀取此前的部分。`,
  'capture-late': () => '封包紀錄在行情開始後才錄取。此前的成交不在其中；在收到快照前，深度並不完整。',
  'capture-gaps': ({ messages, at }) =>
    `有 ${count(messages)} 則訊息在所有線路上均告遺失，首次在 ${formatTime(at)}。當中的成交無從得知；在收到快照前，深度並不完整，其他數字亦可能過時。`,
  'capture-flaws': ({ truncated, oversized, unknown, inconsistent }) =>
    `已略過：被截斷 ${count(truncated)}、過大 ${count(oversized)}、類型不明 ${count(unknown)}、與掛盤冊矛盾 ${count(inconsistent)}。`,
  'capture-days': ({ date }) => `當中有多於一日的封包，現全部視作 ${date} 的封包。`,
  'list-lacks': ({ vcmPercent }) =>
    `名單沒有上日收市價及 VCM 級別，因此其中的證券視作首日上市，VCM 一律為 ${vcmPercent}%。如要指定，請在情景中列出該證券。`,
  'list-has-closes': ({ priced, unpriced, vcmPercent }) =>
    `${count(priced)} 隻證券有上日收市價。${unpriced > 0 ? `其餘 ${count(unpriced)} 隻視作首日上市。` : ''}VCM 標記為 Y 的，一律視作 ${vcmPercent}%。`,
  'list-differs': ({ securities, example }) =>
    `名單中有 ${count(securities)} 隻證券（例如 ${example}）的價位表或 POS 標記與情景日期的規則不同，現以規則為準。`,
}

export function faultAt(file: string | null, line: number | null, sentence: string): string {
  if (file === null) return sentence
  // Editors and consoles turn this form into a link, so its colons stay narrow.
  return line === null ? `${file}: ${sentence}` : `${file}:${line}: ${sentence}`
}

export function holidaysUnknown(year: string): string {
  return `未有 ${year} 年的假期及半日市資料，只把週末視為休市。`
}
