// Made from zh-hk by `node scripts/simplify.mjs`: edit that, not this.
import type { Side } from '../../market/order'
import type { Catalogue } from '../en'
import { count } from '../format/numbers'
import { list, orderCount, quoted } from './grammar'

const beyond = (side: Side): string => (side === 'buy' ? '低于' : '高于')
const quote = (side: Side): string => (side === 'buy' ? '买盘' : '卖盘')

export const review: Catalogue['review'] = {
  title: (id, instrument, date) => `买卖盘 ${id}：${instrument}，${date}`,
  verdicts: { suspect: '可疑', unknown: '未能确定', explained: '已有解释', filled: '已成交' },
  headlines: {
    suspect: '记录与市场不可能同时正确。',
    unknown: '现有证据不足以就此买卖盘下结论。',
    explained: '规则及市场价格可以解释此结果。',
    filled: '市场价格与记录中的成交相符。',
  },
  inStage: (stage, reason, inferred) => `${stage}：${inferred ? '最可能是' : ''}${reason}。`,
  likelySuspect: '记录与市场很可能不能同时正确。',
  sentLate: '买卖盘在经纪送出之前错过了成交机会。',
  ownReason: '记录本身载有拒绝原因，市场价格不能证实。',
  escalateDelay: '除非客户要求暂缓送出，否则请上报跟进。',
  partFilledStatus: '部分成交',
  escalate: '请上报跟进，并查看网关记录：买卖盘有否送达交易所、何时送达，以及价格是多少。',
  toBeChecked: '此事须与交易所本身的买卖盘记录核对。',
  certainties: { certain: '确定', inferred: '推断', unknown: '不明' },
  stages: { 'opening-auction': '开市前竞价', continuous: '持续交易', 'closing-auction': '收市竞价' },
  statuses: { open: '未完成', filled: '已成交', cancelled: '已取消', expired: '已过期', rejected: '已拒绝' },
  kinds: { capture: 'OMD-C 封包记录', ticks: '逐笔成交', bars: '分钟价格', daily: '每日价格', typed: '人手输入的价格' },
  source: (name, kind) => `${name}（${kind}）`,
  simulated: '模拟市场的封包记录，并非真实市场',
  space: '',

  instruction: (side, qty, price, type) =>
    `${side} ${count(qty)} 股${price === null ? '' : `，限价 ${price}`}${type === null ? '' : `，${type}`}。`,
  recorded(status, filled, qty, price) {
    const fills =
      filled === null
        ? null
        : filled === 0
          ? `${count(qty)} 股全未成交`
          : `${count(qty)} 股中成交 ${count(filled)} 股${price ? `，成交价 ${price}` : ''}`
    const said = [status, fills].filter(Boolean)
    return said.length > 0 ? `记录显示：${said.join('，')}。` : '记录没有注明结果。'
  },
  story: {
    heading: '记录',
    received: '收到客户指示。',
    sent: '送往交易所。',
    entered: '下单。',
    amended: (price, qty) =>
      `更改为${[qty === null ? null : `数量 ${count(qty)}`, price && `限价 ${price}`].filter(Boolean).join('，')}。`,
    fill: (qty, price) => `${price ? `以 ${price} ` : ''}成交 ${count(qty)} 股。`,
    requestRefused: (action, words) =>
      `${action === 'amend' ? '更改' : '取消'}要求被拒绝${words ? `：${quoted(words)}` : ''}。`,
    moreFills: (fills) => `另有 ${count(fills)} 宗成交。`,
    ended: (status) => `${status}。`,
  },
  duration(seconds) {
    const [minutes, rest] = [Math.floor(seconds / 60), Number((seconds % 60).toFixed(1))]
    if (minutes >= 60) return `${Math.floor(minutes / 60)} 小时 ${minutes % 60} 分`
    return minutes === 0 ? `${rest} 秒` : `${minutes} 分 ${Math.floor(rest)} 秒`
  },
  delay: (duration) => `经纪在收到指示 ${duration}后才送出买卖盘。`,
  missedAuction: (stage, price) => `期间错过了${stage}，其对盘价为 ${price}。`,
  missedTrade: (price, side) => `期间市场曾以 ${price} 成交，${beyond(side)}其限价。`,
  held: (until) => `交易所在记录所载时间不接受此类买卖盘。现假设经纪把它暂存至 ${until}。`,

  placedEarlier: (date, until) =>
    `此买卖盘于 ${date}输入。现只核对标题所示的一日。${until ? `现假设经纪于 ${until} 送出。` : ''}`,
  requestBarred: (action, at, period) =>
    `记录显示于 ${at} ${action === 'amend' ? '更改' : '取消'}买卖盘，但当时为${period}，交易所不接受该要求，因此当时没有生效。`,
  simulatedPrices: '这些价格来自模拟市场，与真实的买卖盘无关。',
  halfDay: (close) => `当日为半日市，持续交易于 ${close} 结束。`,
  lateStart: (at) => `当日早上因恶劣天气休市，没有开市前竞价。交易于${at ? ` ${at} ` : '下午'}开始。`,
  earlyStop: (at) => `交易因恶劣天气于 ${at} 停止，没有收市竞价。`,

  market(basis, price, at, side) {
    if (basis === 'auction') return `竞价以 ${price} 对盘`
    if (basis === 'trade') return `${at ? `约于 ${at}，` : ''}市场曾以 ${price} 成交`
    if (basis === 'day-range') return `当日最${side === 'buy' ? '低' : '高'}价为 ${price}`
    return `当日${basis === 'open' ? '开市' : '收市'}价为 ${price}`
  },
  takenAsAuction: (opening) => `当日的${opening ? '首个' : '最后'}价格很可能就是竞价的对盘价。`,
  filled: (qty, price) =>
    price === null
      ? `记录显示成交 ${count(qty)} 股，但没有价格。市场曾在其限价以内成交。`
      : `记录显示以 ${price} 成交 ${count(qty)} 股，在当时的成交价范围之内。`,
  partFilled: (qty) => `记录显示此阶段成交 ${count(qty)} 股。`,
  auctionNotReached: (market, limit, side) =>
    `${market}。${limit} 的${quote(side)}太${side === 'buy' ? '低' : '高'}，不能以该价成交。`,
  notReached: (limit, nearest, side, wholeDay) =>
    `${wholeDay ? '全日' : '买卖盘轮候期间'}未见 ${limit} 或${side === 'buy' ? '以下' : '以上'}的成交。${nearest ? `所见最${side === 'buy' ? '低' : '高'}价为 ${nearest}。` : ''}`,
  queuedInAuction: (market, side) =>
    `${market}，刚好等于其限价。竞价盘、价格较${side === 'buy' ? '高' : '低'}及较早输入的${quote(side)}优先，相信数量不足以全部成交。`,
  queuedAtAuction: (market, side, isLikely) =>
    `${market}。只有较早输入的竞价盘排在它之前，因此${isLikely ? '相信是' : '只有在'}${side === 'buy' ? '卖盘' : '买盘'}已经用尽${isLikely ? '' : '时，它才会不获成交'}。`,
  queuedOrLate: (market, side) =>
    `${market}，刚好等于其限价，没有${beyond(side)}该价的成交。该价可能在买卖盘轮候以外的时间出现，也可能由较早的${quote(side)}取得。`,
  mayHaveEnded: '买卖盘当时也可能并非正在轮候。',
  queued: (limit, side) =>
    `市场曾以其限价 ${limit} 成交，但未见${beyond(side)}该价的成交。同价而较早输入的${quote(side)}优先，相信数量不足以全部成交。`,
  tradedThrough: (market, limit, side) => `${market}，${beyond(side)}限价 ${limit}，而按记录，买卖盘当时正在轮候。`,
  timingUnknown: (market, limit, side) => `${market}，${beyond(side)}限价 ${limit}。买卖盘当时是否正在轮候则不得而知。`,
  noMatch: (certain) => (certain ? '竞价没有任何成交。' : '价格记录中未见此竞价的成交。'),
  refused: '记录显示买卖盘被拒绝。',
  refusedSaying: (words) => `记录显示买卖盘被拒绝，原因为${quoted(words)}。`,
  probably: (reason) => `最可能的原因：${reason}`,
  alsoBreaks: (reason, certain) => `除此之外，它${certain ? '亦' : '似乎亦'}违反交易所的规则：${reason}`,
  noRuleBroken: '现有证据未显示它违反交易所的任何规则。',
  farFromMarket: (spreads, last) => `其价格与最后成交价 ${last} 相差 ${count(spreads)} 个价位。`,
  quoteRules: {
    'too-aggressive': '限价盘不可超越最佳对手价，增强限价盘则不可超越多于 9 个价位。',
    quotation: '买卖盘的价格不可超出报价规则容许的范围。',
    'short-below-floor': '卖空盘的价格不可低于最佳卖价。',
  },
  notResting: '特别限价盘未能即时成交的部分会被取消。',
  wasMarketable: '但其价格远优于最后成交价，理应至少部分成交。',
  auctionMissed: '记录所载时间没有开市前竞价接受买卖盘，但记录没有显示它被拒绝。',
  withdrawn: '买卖盘在有机会成交之前已经结束。',
  fillNotBorneOut: '市场价格与记录中的成交不符。',
  marketClosed: '记录所载时间市场已经休市，当日亦没有再开市。',
  noEvidence: '现有证据未能显示此阶段的情况。',
  fillPrice: (price, side, inAuction) =>
    `若买卖盘本身不影响市价，${price} 或${side === 'buy' ? '以上' : '以下'}的${quote(side)}${inAuction ? '本可全数成交' : '本可成交'}。`,

  shouldHaveFilled: (through, stage) => `${stage}：${through}它理应已全数成交。`,
  rareException: (opening) =>
    `只有两个价格条件完全相同${opening ? '' : '，或收市时没有参考平衡价格'}，它才可能不获成交。以此竞价的规模，这极不可能。`,
  priceNotTraded(price, at, range, isInside) {
    const fill = `记录显示${at ? `于 ${at} ` : ''}${price ? `以 ${price} ` : ''}成交`
    const when = at ? '该时间前后' : '在它可能成交的时间内'
    if (isInside) return `${fill}，但${when}市场未曾以该价成交。`
    if (!range) return `${fill}，但${when}市场没有任何成交。`
    return `${fill}，但${when}市场只曾${range[0] === range[1] ? `以 ${range[0]} ` : `在 ${range[0]} 至 ${range[1]} 之间`}成交。`
  },
  fillUntimely: (at) => `记录显示于 ${at} 成交，但此买卖盘当时不可能成交。`,
  timesReversed: (first, second) => `记录的时间先后颠倒：${second} 的事项只可能在 ${first} 的事项之后发生。`,
  offSpread: (price) => `记录中的价格 ${price} 不符合价位表，交易所不会接受。`,
  beyondLimit: (price, limit) => `记录显示以 ${price} 成交，比买卖盘本身的限价 ${limit} 更差。`,
  volumeNotTraded: (qty) => `记录显示成交 ${count(qty)} 股，但当时全市场的成交量也不足此数。`,
  inconsistent: (filled, qty) => `记录自相矛盾：其状态及数量与 ${count(qty)} 股中成交 ${count(filled)} 股不符。`,

  labelled: (label, words) => `${label}：${words}`,
  rule: '规则',
  evidence: '证据',
  onlyRecord: '记录及当日的交易时间表',
  settledBy: '尚欠数据',
  auctionRule(stage, since, from, to) {
    const when = to === null ? `于 ${from} ` : `于 ${from} 至 ${to} 之间随机`
    return `自 ${since} 起，${stage === 'opening-auction' ? '开市前' : '收市'}竞价${when}以单一价格对盘。竞价盘最先成交，其后限价盘按价格及时间先后成交。`
  },
  datedRule: (rule, until) => `${rule}此规则适用至 ${until}。`,
  continuousRule: '买卖盘按价格及时间先后成交，因此成交价不会越过正在轮候的买卖盘的限价。',
  needs: {
    prices: '此证券当日的市场价格。',
    'more-prices': '买卖盘整段轮候时间的价格。现有价格只涵盖其中一部分。',
    'unadjusted-prices': '未按股息或拆股调整的价格。',
    'intraday-prices': '分钟价格或逐笔成交。每日价格没有注明最高及最低价何时出现。',
    ticks: '逐笔成交。分钟价格不能显示成交是在买卖盘之前还是之后。',
    'trade-types': '注明每宗成交类别的逐笔成交，因为人手交易及碎股不经对盘。',
    'auction-result': '包括竞价在内的逐笔成交，以显示竞价有否对盘及其价格。',
    'auction-imbalance': '交易所公布的竞价最终买卖差额。它可显示对手盘是否在轮到此买卖盘之前已经用尽。',
    outcome: '买卖盘的状态或成交数量。',
    'final-status': '买卖盘的最终状态，以及取消时间（如有）。',
    'cancel-time': '买卖盘被取消的确实时间。',
    'time-sent': '买卖盘送达交易所的确实时间。',
    'order-type': '经纪实际送往交易所的买卖盘类别、价格及时间。',
    'reject-text': '交易所或经纪系统提供的拒绝原因。',
    'board-lot': '它是否碎股。碎股另行买卖，不经对盘。证券名单载有每手股数。',
    'next-day': '经纪送出买卖盘的交易日。',
    'earlier-fills': '较早各个成交日的核对。请把每日当作一个买卖盘输入。',
    'futures-rules': '核对只适用于证券。期货请用全市场的记录重播。',
    'earlier-rules': '当日的规则。Uncross 只有 2011 年 3 月起的规则。',
  },

  shortNeeds: {
    prices: '欠价格',
    'more-prices': '欠其余价格',
    'unadjusted-prices': '欠未经调整的价格',
    'intraday-prices': '欠分钟或逐笔价格',
    ticks: '欠逐笔成交',
    'trade-types': '欠成交类别',
    'auction-result': '欠竞价结果',
    'auction-imbalance': '欠竞价差额',
    outcome: '欠结果',
    'final-status': '欠最终状态',
    'cancel-time': '欠取消时间',
    'time-sent': '欠送出时间',
    'order-type': '欠送出的类别',
    'reject-text': '欠拒绝原因',
    'board-lot': '可能是碎股',
    'next-day': '市场休市',
    'earlier-fills': '分多日成交',
    'futures-rules': '并非证券',
    'earlier-rules': '日期太早',
  },
  reasons: {
    'should-have-filled': '市价越过其限价',
    'price-not-traded': '市场没有该成交价',
    'beyond-limit': '成交价差于限价',
    'volume-not-traded': '成交多于市场成交量',
    'record-inconsistent': '记录自相矛盾',
    'fill-untimely': '成交时间不可能',
    'times-reversed': '时间先后颠倒',
    'off-spread': '价格无效',
    'sent-late': '经纪延误送出',
    'auction-missed': '没有竞价可参与',
    filled: '成交与市场相符',
    'price-not-reached': '未到价',
    'queued-at-price': '排在其他买卖盘之后',
    'traded-through': '市价越过其限价',
    'timing-unknown': '时间不明',
    'no-match': '竞价没有成交',
    refused: '被拒绝',
    'fill-not-borne-out': '成交与市场不符',
    withdrawn: '成交前已结束',
    'not-resting': '特别限价盘',
    'market-closed': '市场休市',
    'no-evidence': '没有证据',
  },
  headings: {
    verdict: '结论',
    certainty: '把握',
    stage: '阶段',
    account: '账户',
    delay: '延误',
    delaySeconds: '延误（秒）',
    sheet: '核对',
  },
  tally: (parts) => `${parts.join('，')}。`,
  tallied: (verdict, orders) => `${verdict} ${count(orders)} 个`,
  unpriced: (days, more) => `没有可用的价格：${list(more > 0 ? [...days, `另外 ${count(more)} 项`] : days)}。`,
  codeOn: (code, date) => `${code}（${date}）`,
  moreRows: (orders) => `另有 ${orderCount(orders)}。请用 --json 或 --export 查看全部。`,
  seeOrder: '加上 --order ID 可查看个别买卖盘的完整说明。',

  chart: {
    label: '买卖盘与当日价格',
    auctionAt: (stage, price, certain) => (price === null ? stage : `${stage} ${price}${certain ? '' : '（推断）'}`),
    limit: '限价',
    maybeEnded: '限价（如仍在轮候）',
    untimedFill: '成交（没有时间记录）',
    dayRange: '当日价格范围',
    auction: '竞价对盘价',
    likelyAuction: '推断的竞价对盘价',
    marks: { received: '收到', entry: '下单', fill: '成交', cancelled: '取消', expired: '过期', rejected: '拒绝' },
  },
  sources: (log, prices) =>
    `来源：${log === null ? '人手输入的买卖盘' : `经纪的记录 ${log}`}；${prices.length > 0 ? list(prices) : '没有市场价格'}。`,
  assumedClass: (kind) => `未有提供证券名单，其类别属假设：${kind}。`,
  smallPrint: '“确定”指可从上述来源及当日规则得出。“推断”指最可能的解释。Uncross 与香港交易所并无关联。',
}
