// Made from zh-hk by `node scripts/simplify.mjs`: edit that, not this.
import { formatSecond, formatTime } from '../../market/time'
import type { BrokerLayoutName } from '../../protocol/broker-layout'
import type { NoteFacts } from '../../protocol/note'
import type { ForeignFormat, Problem, ProblemFacts, ValueKind } from '../../protocol/problem'
import type { PriceFormat } from '../../rules/reference-data'
import { bySentence, ranges } from '../format/bad-rows'
import { count } from '../format/numbers'
import { harmless, type Sentences, say } from '../format/sentences'
import { dateNotes, dateProblems } from './date-problems'
import { settlement } from './futures'
import { list, quoted } from './grammar'
import { orderImport } from './order-import'
import { priceNotes, priceProblems } from './price-problems'
import { replayNotes, replayProblems } from './replay-problems'

const WANTED: Readonly<Record<ValueKind, string>> = {
  text: '一行文字，最多 200 个字符',
  words: '最多 4,000 个字符的文字，或按 en、zh-HK、zh-CN 分列的文字',
  list: '列表',
  fields: '一组字段，例如 { name: value }',
  flag: ' true 或 false',
  'whole-number': '整数',
  price: '最多三位小数的价格，例如 31.90',
  'positive-price': '大于零、最多三位小数的价格，例如 31.90',
  time: '香港时间，例如 09:05、09:05:30 或 09:05:30.250',
  date: '年份在前的有效日期，例如 2020-12-21',
  code: '最多 16 个字母及数字的代码，例如 00101',
  side: '买入、卖出或卖空（B、S、SS）',
  quantity: '整数，例如 2,000、2k 或 2 手',
  'order-type': '买卖盘类别（AO、ALO、LO、ELO 或 SLO）',
  account: '最多 32 个可显示的字符',
  action: '新盘、更改或取消',
  status: '买卖盘状态，例如未成交、已成交、已取消、已失效或已拒绝',
  'order-id': '完整的买卖盘编号（Excel 只在文字格式的列内保留全部数字）',
  'stock-code': '最多五位数字的股份代码',
  category: '香港交易所的证券分类之一',
  lot: '大于零的整数',
  mark: '“Y”、“N”或空白',
  address: '主机及端口，例如 127.0.0.1:51000',
  interface: '本机的 IPv4 地址，例如 127.0.0.1',
  username: '最多 12 个字母及数字',
  bcan: 'OCG-C 用以识别客户的券商客户编码（BCAN），例如 ABC123.2568',
  'fix-word': '最多 64 个英文字母、数字及符号',
  'fix-tag': '标签号码，但不可以是连接本身的标签，或买卖盘的编号、方向、价格及数量',
  'pem-key': 'PEM 格式的 RSA 密钥',
  reading: '大于零、以点号作小数点的数字，例如 26012.34',
  'reading-time': '时间，例如 09:35，或代表收市数值的“close”',
  broker: '最多 16 个字母及数字的经纪编号，例如 1021',
}

const SYSTEM_CODES: Readonly<Record<string, string>> = {
  ENOENT: '找不到此文件。',
  EISDIR: '这是文件夹，不是文件。',
  EACCES: '你没有权限读取此文件。',
}

const WRITE_CODES: Readonly<Record<string, string>> = {
  ENOSPC: '磁盘已满。',
  EDQUOT: '你的磁盘配额已用尽。',
  EFBIG: '文件已达大小上限。',
  EEXIST: '此文件已存在，而日志不会被覆盖。请改用其他名称。',
  ENOENT: '找不到此文件夹。',
  EISDIR: '这是文件夹，不是文件。',
  EACCES: '你没有权限在此写入。',
}

const ASK_FOR_EXPORT: string = '请索取 CSV 或 Excel 工作簿格式的数据。'

const FORMATS: Readonly<Record<ForeignFormat, string>> = {
  pdf: `这是 PDF 文件，Uncross 无法读取。${ASK_FOR_EXPORT}`,
  picture: `这是图片，Uncross 无法读取。${ASK_FOR_EXPORT}`,
  word: '这是 Word 文件，Uncross 无法读取。请把其中的表格复制到电子表格。',
  slides: '这是简报，Uncross 无法读取。请把其中的表格复制到电子表格。',
  'old-excel': '这是旧版 Excel 工作簿（.xls）。请用 Excel 打开，再保存为 .xlsx 或 CSV。',
  'other-workbook': '此工作簿不是 .xlsx 格式。请保存为 .xlsx 或 CSV。',
  locked: '此文件设有密码。请另存一份不设密码的副本。',
  'web-page': '不论名称为何，这其实是网页或 XML。请用 Excel 打开，再保存为 .xlsx 或 CSV。',
  mail: '这是电邮。请先保存其附件，再打开附件。',
  archive: '这是压缩文件夹。请先解压，再打开其中的文件。',
}

const LAYOUTS: Readonly<Record<BrokerLayoutName, string>> = {
  futu: '富途的订单记录。其中“限价单”即增强限价盘；如允许盘前竞价并在 09:20 前下单，则为竞价限价盘',
  'futu-api': '富途 API 的买卖盘。其中 NORMAL 即增强限价盘',
  longbridge: '长桥的买卖盘',
  usmart: '盈立的买卖盘',
  'interactive-brokers': '盈透证券的结单',
  tiger: '老虎证券的结单',
}

function from(rows: number, line: number): string {
  return rows === 1 ? `（第 ${line} 行）` : `（最先在第 ${line} 行）`
}

function hint(suggestion: string | null, choices: readonly string[]): string {
  return suggestion === null ? `请用 ${list(choices, '或')}。` : `是否指“${suggestion}”？`
}

function sentence(problem: Problem, px: PriceFormat): string {
  return say<ProblemFacts, keyof ProblemFacts>(problems, problem, px)
}

export const problems: Sentences<ProblemFacts> = {
  ...dateProblems,
  ...priceProblems,
  ...replayProblems,
  unreadable: ({ systemCode }) => SYSTEM_CODES[systemCode] ?? `无法读取文件（${systemCode}）。`,
  unwritable: ({ systemCode }) => WRITE_CODES[systemCode] ?? `无法写入文件（${systemCode}）。`,
  'would-overwrite': () => '这是日志或刚读取的文件。请改用其他名称。',
  'too-deep': ({ most }) => `列表及字段的嵌套超过 ${most} 层。`,
  'not-a-journal': () => '这不是 Uncross 日志，或其开头已损坏。',
  'journal-in-use': ({ pid, lock }) => `进程 ${pid} 正在写入此日志。如该进程并非 Uncross，请删除 ${lock}。`,
  'cannot-resume': () => '此交易日可以重播，但不能继续：日志已损坏或经压缩，或这个版本会得出不同结果。',
  'journal-is-whole': () => '这是日志，本身已完整。买卖盘、证券名单及新日志只可配合情景使用。',
  replaying: () => '现正重播，不能发出买卖盘。',
  'not-permitted': ({ role }) =>
    `${role === 'observer' ? '观察员' : role === 'dealer' ? '交易员' : '远端讲师'}不能这样做。`,
  'real-feed': () => '真实行情不会显示这些数据。市场结束后便可查看。',
  'own-fault': ({ detail }) => `Uncross 未能完成此操作，目前的市场不受影响：${harmless(detail)}`,
  'too-fast': () => '此座位一时间发出太多要求，请稍候再试。',
  'never-arrived': () => '此盘从未到达市场，其后也不会生效。如仍需要，请重新发出。',
  'lesson-over': () => '课程已结束。',
  'lesson-not-over': () => '课程结束后才有检讨。',
  'no-such-lesson': () => '没有此课程。uncross lessons 可列出所有课程。',
  'no-such-seat': () => '该座位已不在课室内。',
  'room-full': ({ most }) => `一个课室最多有 ${count(most)} 个座位。`,
  'no-price': () => '此产品尚未有价格，因此无从推动。',
  'cannot-listen': ({ host, port, systemCode }) =>
    `无法使用 ${harmless(host)} 的端口 ${port}：${{ EADDRINUSE: '已被占用', EADDRNOTAVAIL: '这不是本机的地址' }[systemCode] ?? systemCode}。`,
  'bad-certificate': ({ detail }) => `证书与私钥并非有效的一对：${harmless(detail)}。`,
  'nothing-dealt': () => '请先输入学员应输入的买卖盘，它们会成为示范答案。',
  'no-checks': () => '课程须有至少一项“甚么都不做便不合格”的考核。',
  'ends-too-soon': () => '课程须在开始之后结束，而且不得早于任何一项考核。',
  'times-reversed': () => '考核的开始时间不得迟于其截止时间或课程结束的时间。',
  'outside-lesson': () => '这个时间早于课程开始或迟于课程结束，学员无法操作。',
  'unlisted-code': ({ code }) => `代码 ${code} 须为此情景中的产品。`,
  'too-large': ({ megabytes }) => `文件超过 ${megabytes} MB 的上限。`,
  'not-unicode': () => '这不是 UTF-8 或 UTF-16 文字。请以 UTF-8 保存文件。',
  empty: () => '文件是空的。',
  syntax: ({ detail }) => `这不是有效的 YAML 或 JSON：${detail.replace(/\p{C}/gu, ' ')}。`,
  'unknown-field': ({ field, suggestion, known }) => `此处没有${quoted(field)}这个字段。${hint(suggestion, known)}`,
  'split-number': ({ rest }) =>
    `在 { } 之内，逗号表示新字段开始，因此${quoted(rest)}与前面的数字分开了。请删去逗号，或为数字加上引号。`,
  'missing-field': ({ field }) => `缺少字段“${field}”。`,
  'wrong-value': ({ field, value, wanted }) =>
    `${field ? `“${field}”` : '情景'}须为${WANTED[wanted]}${value === null ? '' : `，不能是${quoted(value)}`}。`,
  'out-of-range': ({ field, value, least, most }) =>
    `“${field}”须介乎 ${count(least)} 至 ${count(most)}，不能是${quoted(value)}。`,
  'unknown-choice': ({ field, value, suggestion, choices }) =>
    `“${field}”不能是${quoted(value)}。${hint(suggestion, choices)}`,
  'unknown-format': ({ format, newest }) =>
    `此文件属格式 ${format}，而这个版本的 Uncross 最高只能读取格式 ${newest}。请更新 Uncross。`,
  'no-instruments': () => '情景须有至少一项产品。',
  'repeated-code': ({ code }) => `代码 ${code} 出现了两次。`,
  'incomplete-call': () => '字段 underlying、callPrice 及 bull 须一并填写，而且只适用于 cbbc。',
  'futures-field': ({ field }) => `只有期货才有字段“${field}”。`,
  'four-cut-offs': () => '指定期货截止时间时，请列出最多四个时间：先是早市两个，然后是午市两个。',
  'unknown-reference': ({ field, code }) => `“${field}”所指的 ${code} 须为此情景中的另一项产品。`,
  'nothing-to-amend': () => '更改买卖盘须填写 price 或 qty，或两者都填。',
  'pin-outside-window': ({ field, from, to }) =>
    `指定的“${field}”须介乎 ${formatSecond(from)} 至 ${formatSecond(to)}。`,
  'not-a-workbook': () => '此工作簿已损坏或不完整。请重新下载，或重新保存为 .xlsx 或 CSV。',
  'foreign-format': ({ format }) => FORMATS[format],
  'workbook-not-text': () => '这是 Excel 工作簿，而此处需要文字档。工作簿可用作买卖盘记录、一篮子买卖盘或证券名单。',
  'broken-json': () => '此 JSON 已损坏或不完整。请重新导出。',
  'bad-rows': ({ rows, total }, px) => {
    const groups = bySentence(rows, (problem) => sentence(problem, px))
    const listed = groups.map(([said, lines]) => `  第 ${ranges(lines).join('、')} 行：${said}`)
    const more = total > rows.length ? [`  另有 ${count(total - rows.length)} 行。`] : []
    return [`有 ${count(total)} 行无法读取。`, ...listed, ...more].join('\n')
  },
  'ambiguous-date': ({ written, readings }) =>
    `日期${quoted(written)}可以是 ${list(readings, '或')}。请指明是哪一天，或把年份写在前面。`,
  'fills-not-orders': () => '这是结单，只列出成交而没有买卖盘，因此不能重播。覆核可以对照市场价格查核这些成交。',
  'no-hong-kong-orders': () => '各行均属香港以外的市场。',
  'other-market': () => '此行属香港以外的市场。',
  'unknown-market': ({ field, value }) =>
    `凭${quoted(field)}一列的${quoted(value)}，未能确定此行属香港交易所。如属香港交易所，请把市场填为“HK”。`,
  'unknown-zone': ({ zone }) => `时区${quoted(zone)}未能辨认，或有多个意思。请改用“HKT”或 +08:00 等时差。`,
  'title-date-differs': ({ written, date }) => `此记录标题的日期是${quoted(written)}，并非 ${date}。请检查日期。`,
  'shared-id': ({ id }) => `多名经纪都有买卖盘${quoted(id)}。请在此行填写经纪编号。`,
  'lot-unknown': ({ field }) => `${quoted(field)}以手为单位，但此股份的每手股数不详。请改以股数表示。`,
  'several-sheets': ({ names }) => `多个工作表都有数据：${list(names.map(quoted))}。请只保留一个，或直接粘贴其内容。`,
  'missing-column': ({ column, unread }) =>
    `标题中没有“${column}”一列。${unread ? `未能辨认：${list(unread.slice(0, 30).map(quoted))}。` : ''}`,
  'repeated-column': ({ column }) => `有两个标题都表示“${column}”。`,
  'no-orders': () => '其中没有买卖盘。',
  'unknown-unit': ({ heading }) => `无法辨认标题${quoted(heading)}中的单位。数量请以股或手表示，价格请以元或点表示。`,
  'other-order': ({ id, field, value }) =>
    `此行更改买卖盘${quoted(id)}，但该盘的${quoted(field)}并非${quoted(value)}。请检查编号。`,
  'too-many-rows': ({ rows, most }) => `共有 ${count(rows)} 行，上限为 ${count(most)} 行。`,
  'too-many-cells': ({ most }) => `单元格数目超过 ${count(most)} 个的上限。`,
  'open-quote': () => '此行有引号到单元格结尾仍未闭合。',
  'above-headings': () => '此行似是买卖盘，但位于标题之上。请把它移到标题之下。',
  'no-headings': ({ needed }) => `找不到标题行。标题至少须有${list(needed.map(quoted))}。`,
  'other-date': ({ written, date }) => `此行的日期是${quoted(written)}，而没有任何一行的日期是 ${date}。请检查日期。`,
  'not-a-securities-list': () => '这不是香港交易所的英文版证券名单：找不到股份代码及买卖单位标题下的数据。',
  'extra-cells': () => '此行的单元格比标题多。含逗号的数字须加上引号。',
  'no-reading-columns': () => '读数须有标题为“time”及“value”的各一列。',
  'bad-readings': ({ missing, repeated, needed }) => {
    const when = settlement.readingTime
    const twice = repeated.map(({ at, lines }) => `${when(at)}（第 ${list(lines.map(String))} 行）`)
    const faults = [
      missing.length > 0 && `缺少：${missing.map(when).join('、')}。`,
      twice.length > 0 && `重复：${twice.join('、')}。`,
    ]
    return `所需的 ${needed} 个读数须各出现一次。${faults.filter(Boolean).join('')}`
  },
  'not-a-capture': () => '这不是 pcap 或 pcapng 文件。',
  'no-feed': () => '这份封包记录没有任何 OMD-C 消息。只会读取 UDP。',
  'no-securities': () => '这份封包记录的行情没有提及任何证券，因此没有内容可显示。',
  'capture-is-whole': () => '封包记录只有行情而没有买卖盘，因此不能加入内容、写成日志、导出或解释。',
  'not-on-feed': () => '这需要所有买卖盘的数据，而行情并不提供。',
  attached: () => '接驳行情期间不能这样做，请先中断接驳。',
  'cannot-attach': () => '只有启动此主机的人才可在该电脑上进行接驳。',
  'no-gateway': () => '这个接驳只有行情而没有 FIX 网关，因此不能发出任何指示。',
  'not-routed': () => '经 FIX 只可发出、更改及取消买卖盘，不设暂存及人手交易。',
  'gateway-down': () => '未有发出：FIX 连接已中断。',
  'gateway-unanswered': () => '连接在网关回复前已关闭。请重新接驳以查看结果。',
  'feed-stale': () => '未有发出：行情没有讯号或正在撤销，现时只可取消买卖盘。',
  'live-unconfirmed': () => '未有发出：你未同意发出真实买卖盘。',
  'needs-bcan': () => `未有发出：户口须为 ${WANTED.bcan}。`,
  'needs-password': ({ variable }) => `FIX 连接需要密码。请在接驳时输入、写在文件内，或设置 ${variable}。`,
  'repeated-value': ({ field, value }) => `有两个项目的${quoted(field)}同为${quoted(value)}。`,
  'fix-field': ({ tag, value }) =>
    value === null ? `这则 FIX 消息缺少标签 ${tag}。` : `这则 FIX 消息的标签 ${tag} 是${quoted(value)}，无法理解。`,
  'fix-cut': () => '这则 FIX 消息不完整，或并非全是“标签=值”的字段。',
}

export const notes: Sentences<NoteFacts> = {
  ...dateNotes,
  ...priceNotes,
  ...replayNotes,
  'unread-columns': ({ headings }) => `未有读取的列：${list(headings.map(quoted))}。`,
  'newest-first': () => '最新的一行在最上方，因此时间相同的各行由下而上处理。',
  'torn-record': ({ line }) => `第 ${count(line)} 行的记录在写入时中断，已略去。`,
  damaged: ({ line, byte, until }) =>
    `日志第 ${count(line)} 行（字节 ${count(byte)} 起）已损坏。现只显示此前的部分，至 ${formatTime(until)} 为止。文件维持原状。`,
  'final-states': () => '文件有状态而没有操作一列，因此每行均视作从未更改或取消的新盘。',
  unsorted: () => '各行并非按时间排列。时间相同的各行由上而下处理。',
  'broker-layout': ({ layout }) => `已识别为${LAYOUTS[layout]}。`,
  'lists-fills': () => '文件只列出成交而没有买卖盘，因此无从得知限价及下单时间。',
  'other-rows': ({ otherDays, otherMarkets }) => {
    const days = otherDays > 0 ? [`其他日子的 ${count(otherDays)} 行`] : []
    return `已略去${list(otherMarkets > 0 ? [...days, `其他市场的 ${count(otherMarkets)} 行`] : days)}。`
  },
  'not-orders': ({ rows, line }) => `有 ${count(rows)} 行是合计或其他并非买卖盘的内容${from(rows, line)}，现已略去。`,
  'title-date': ({ line, written }) => `各行没有日期，现采用第 ${line} 行标题的日期${quoted(written)}。`,
  'title-zone': ({ line, zone }) => `没有注明时区的时间，现按第 ${line} 行标题的时区${quoted(zone)}读取。`,
  'other-sheets': ({ sheet, others }) => `现只读取工作表${quoted(sheet)}。${list(others.map(quoted))}亦有买卖盘。`,
  'later-days': ({ rows, line }) =>
    `有 ${count(rows)} 个买卖盘在较后的日子才成交或取消${from(rows, line)}，现只读取其首日。`,
  'untimed-cancels': ({ rows, line }) =>
    `有 ${count(rows)} 个已取消的买卖盘没有取消时间${from(rows, line)}，重播时视作从未取消。`,
  'stray-rows': ({ rows, line }) => `有 ${count(rows)} 行所指的买卖盘不在记录内${from(rows, line)}，现已略去。`,
  'repeated-ids': ({ rows, line, id, refused }) =>
    `有 ${count(rows)} 个买卖盘的编号重复${from(rows, line)}，例如${quoted(id)}。${refused ? '市场会拒绝这些买卖盘。' : '现视作不同的买卖盘，并在编号后加上数字。'}`,
  'rows-skipped': ({ rows, line, problem }, px) =>
    `已略过无法读取的 ${count(rows)} 行${from(rows, line)}。${sentence(problem, px)}`,
  'outcomes-unread': ({ rows, line, problem }, px) =>
    `有 ${count(rows)} 个买卖盘的结果无法读取${from(rows, line)}，因此不作比较。${sentence(problem, px)}`,
  'unknown-types': ({ words }) => `未能辨认的买卖盘类别：${list(words.map(quoted))}。这些买卖盘视作没有注明类别。`,
  'unlisted-codes': ({ codes, total }) =>
    `以下产品不在此市场内，其买卖盘会被拒绝：${codes.map(harmless).join('、')}${total > codes.length ? ` 等 ${count(total)} 项` : ''}。`,
  'zone-inferred': ({ zone }) =>
    `文件没有注明时区，现推断为${orderImport.zones[zone]}时间：常用时区之中，只有它令所有成交都在交易时段内。`,
  'zone-unknown': () => '文件没有注明时区，亦无法从成交确定，因此不采用成交时间。成交的香港日期按交易时段推断。',
  'fix-checksums': ({ messages, line }) =>
    `有 ${count(messages)} 则消息的校验码不符，首则在第 ${count(line)} 行。现按原文读取，但网关会略过这些消息。`,
  'fix-strays': ({ messages, line }) =>
    `有 ${count(messages)} 则更改或取消指示所指的买卖盘不在记录内，现已略去，首则在第 ${count(line)} 行。`,
  'fix-unread': ({ messages, line, problem }, px) =>
    `有 ${count(messages)} 则指示因无法读取而略去，首则在第 ${count(line)} 行。${sentence(problem, px)}`,
  'fix-refused': ({ messages, line }) =>
    `有 ${count(messages)} 则指示被网关拒绝（但交易所不会拒绝），现已略去，首则在第 ${count(line)} 行。`,
  'fix-differs': ({ orders, id, filled }) =>
    `有 ${count(orders)} 个买卖盘在此的成交与记录不同，例如记录显示买卖盘${quoted(id)}成交了 ${count(filled)}。此处的市场只有记录及情景中的买卖盘。`,
  'capture-cut': ({ byte }) => `文件由字节 ${count(byte)} 起不完整或已损坏，现只读取此前的部分。`,
  'capture-late': () => '封包记录在行情开始后才录取。此前的成交不在其中；在收到快照前，排盘并不完整。',
  'capture-gaps': ({ messages, at }) =>
    `有 ${count(messages)} 则消息在所有线路上均告遗失，首次在 ${formatTime(at)}。当中的成交无从得知；在收到快照前，排盘并不完整，其他数字亦可能过时。`,
  'capture-flaws': ({ truncated, oversized, unknown, inconsistent }) =>
    `已略过：被截断 ${count(truncated)}、过大 ${count(oversized)}、类型不明 ${count(unknown)}、与排盘矛盾 ${count(inconsistent)}。`,
  'capture-days': ({ date }) => `当中有多于一日的封包，现全部视作 ${date} 的封包。`,
  'list-lacks': ({ vcmPercent }) =>
    `名单没有上日收市价及 VCM 级别，因此其中的证券视作首日上市，VCM 一律为 ${vcmPercent}%。如要指定，请在情景中列出该证券。`,
  'list-differs': ({ securities, example }) =>
    `名单中有 ${count(securities)} 只证券（例如 ${example}）的价位表或 POS 标记与情景日期的规则不同，现以规则为准。`,
}

export function faultAt(file: string | null, line: number | null, sentence: string): string {
  if (file === null) return sentence
  // Editors and consoles turn this form into a link, so its colons stay narrow.
  return line === null ? `${file}: ${sentence}` : `${file}:${line}: ${sentence}`
}

export function holidaysUnknown(year: string): string {
  return `未有 ${year} 年的假期及半日市数据，只把周末视为休市。`
}
