import type { Side } from '../../market/order'
import type { Catalogue } from '../en'
import { count } from '../format/numbers'
import { list, orderCount, quoted } from './grammar'

const beyond = (side: Side): string => (side === 'buy' ? '低於' : '高於')
const quote = (side: Side): string => (side === 'buy' ? '買盤' : '賣盤')

export const review: Catalogue['review'] = {
  title: (id, instrument, date) => `買賣盤 ${id}：${instrument}，${date}`,
  verdicts: { suspect: '可疑', unknown: '未能確定', explained: '已有解釋', filled: '已成交' },
  headlines: {
    suspect: '紀錄與市場不可能同時正確。',
    unknown: '現有證據不足以就此買賣盤下結論。',
    explained: '規則及市場價格可以解釋此結果。',
    filled: '市場價格與紀錄中的成交相符。',
  },
  inStage: (stage, reason, inferred) => `${stage}：${inferred ? '最可能是' : ''}${reason}。`,
  likelySuspect: '紀錄與市場很可能不能同時正確。',
  sentLate: '買賣盤在經紀送出之前錯過了成交機會。',
  ownReason: '紀錄本身載有拒絕原因，市場價格不能證實。',
  escalateDelay: '除非客戶要求暫緩送出，否則請上報跟進。',
  partFilledStatus: '部分成交',
  escalate: '請上報跟進，並查看網關紀錄：買賣盤有否送達交易所、何時送達，以及價格是多少。',
  toBeChecked: '此事須與交易所本身的買賣盤紀錄核對。',
  certainties: { certain: '確定', inferred: '推斷', unknown: '不明' },
  stages: { 'opening-auction': '開市前競價', continuous: '持續交易', 'closing-auction': '收市競價' },
  statuses: { open: '未完成', filled: '已成交', cancelled: '已取消', expired: '已失效', rejected: '已拒絕' },
  kinds: { capture: 'OMD-C 封包紀錄', ticks: '逐筆成交', bars: '分鐘價格', daily: '每日價格', typed: '人手輸入的價格' },
  source: (name, kind) => `${name}（${kind}）`,
  simulated: '模擬市場的封包紀錄，並非真實市場',
  space: '',

  instruction: (side, qty, price, type) =>
    `${side} ${count(qty)} 股${price === null ? '' : `，限價 ${price}`}${type === null ? '' : `，${type}`}。`,
  recorded(status, filled, qty, price) {
    const fills =
      filled === null
        ? null
        : filled === 0
          ? `${count(qty)} 股全未成交`
          : `${count(qty)} 股中成交 ${count(filled)} 股${price ? `，成交價 ${price}` : ''}`
    const details = [status, fills].filter(Boolean)
    return details.length > 0 ? `紀錄顯示：${details.join('，')}。` : '紀錄沒有註明結果。'
  },
  story: {
    heading: '紀錄',
    received: '收到客戶指示。',
    sent: '送往交易所。',
    entered: '落盤。',
    amended: (price, qty) =>
      `更改為${[qty === null ? null : `數量 ${count(qty)}`, price && `限價 ${price}`].filter(Boolean).join('，')}。`,
    fill: (qty, price) => `${price ? `以 ${price} ` : ''}成交 ${count(qty)} 股。`,
    requestRefused: (action, words) =>
      `${action === 'amend' ? '更改' : '取消'}要求被拒絕${words ? `：${quoted(words)}` : ''}。`,
    moreFills: (fills) => `另有 ${count(fills)} 宗成交。`,
    ended: (status) => `${status}。`,
  },
  duration(seconds) {
    const [minutes, rest] = [Math.floor(seconds / 60), Number((seconds % 60).toFixed(1))]
    if (minutes >= 60) return `${Math.floor(minutes / 60)} 小時 ${minutes % 60} 分`
    return minutes === 0 ? `${rest} 秒` : `${minutes} 分 ${Math.floor(rest)} 秒`
  },
  delay: (duration) => `經紀在收到指示 ${duration}後才送出買賣盤。`,
  missedAuction: (stage, price) => `期間錯過了${stage}，其對盤價為 ${price}。`,
  missedTrade: (price, side) => `期間市場曾以 ${price} 成交，${beyond(side)}其限價。`,
  held: (until) => `交易所在紀錄所載時間不接受此類買賣盤。現假設經紀把它暫存至 ${until}。`,

  placedEarlier: (date, until) =>
    `此買賣盤於 ${date}輸入。現只核對標題所示的一日。${until ? `現假設經紀於 ${until} 送出。` : ''}`,
  requestNotAllowed: (action, at, period) =>
    `紀錄顯示於 ${at} ${action === 'amend' ? '更改' : '取消'}買賣盤，但當時為${period}，交易所不接受該要求，因此當時沒有生效。`,
  simulatedPrices: '這些價格來自模擬市場，與真實的買賣盤無關。',
  halfDay: (close) => `當日為半日市，持續交易於 ${close} 結束。`,
  lateStart: (at) => `當日早上因惡劣天氣休市，沒有開市前競價。交易於${at ? ` ${at} ` : '下午'}開始。`,
  earlyStop: (at) => `交易因惡劣天氣於 ${at} 停止，沒有收市競價。`,

  market(basis, price, at, side) {
    if (basis === 'auction') return `競價以 ${price} 對盤`
    if (basis === 'trade') return `${at ? `約於 ${at}，` : ''}市場曾以 ${price} 成交`
    if (basis === 'day-range') return `當日最${side === 'buy' ? '低' : '高'}價為 ${price}`
    return `當日${basis === 'open' ? '開市' : '收市'}價為 ${price}`
  },
  takenAsAuction: (opening) => `當日的${opening ? '首個' : '最後'}價格很可能就是競價的對盤價。`,
  filled: (qty, price) =>
    price === null
      ? `紀錄顯示成交 ${count(qty)} 股，但沒有價格。市場曾在其限價以內成交。`
      : `紀錄顯示以 ${price} 成交 ${count(qty)} 股，在當時的成交價範圍之內。`,
  partFilled: (qty) => `紀錄顯示此階段成交 ${count(qty)} 股。`,
  auctionNotReached: (market, limit, side) =>
    `${market}。${limit} 的${quote(side)}太${side === 'buy' ? '低' : '高'}，不能以該價成交。`,
  notReached: (limit, nearest, side, wholeDay) =>
    `${wholeDay ? '全日' : '買賣盤輪候期間'}未見 ${limit} 或${side === 'buy' ? '以下' : '以上'}的成交。${nearest ? `所見最${side === 'buy' ? '低' : '高'}價為 ${nearest}。` : ''}`,
  queuedInAuction: (market, side) =>
    `${market}，剛好等於其限價。競價盤、價格較${side === 'buy' ? '高' : '低'}及較早輸入的${quote(side)}優先，相信數量不足以全部成交。`,
  queuedAtAuction: (market, side, isLikely) =>
    `${market}。只有較早輸入的競價盤排在它之前，因此${isLikely ? '相信是' : '只有在'}${side === 'buy' ? '賣盤' : '買盤'}已經用盡${isLikely ? '' : '時，它才會不獲成交'}。`,
  queuedOrLate: (market, side) =>
    `${market}，剛好等於其限價，沒有${beyond(side)}該價的成交。該價可能在買賣盤輪候以外的時間出現，也可能由較早的${quote(side)}取得。`,
  mayHaveEnded: '買賣盤當時也可能並非正在輪候。',
  queued: (limit, side) =>
    `市場曾以其限價 ${limit} 成交，但未見${beyond(side)}該價的成交。同價而較早輸入的${quote(side)}優先，相信數量不足以全部成交。`,
  tradedThrough: (market, limit, side) => `${market}，${beyond(side)}限價 ${limit}，而按紀錄，買賣盤當時正在輪候。`,
  timingUnknown: (market, limit, side) => `${market}，${beyond(side)}限價 ${limit}。買賣盤當時是否正在輪候則不得而知。`,
  noMatch: (certain) => (certain ? '競價沒有任何成交。' : '價格紀錄中未見此競價的成交。'),
  refused: '紀錄顯示買賣盤被拒絕。',
  refusedSaying: (words) => `紀錄顯示買賣盤被拒絕，原因為${quoted(words)}。`,
  probably: (reason) => `最可能的原因：${reason}`,
  alsoBreaks: (reason, certain) => `除此之外，它${certain ? '亦' : '似乎亦'}違反交易所的規則：${reason}`,
  noRuleBroken: '現有證據未顯示它違反交易所的任何規則。',
  farFromMarket: (spreads, last) => `其價格與最後成交價 ${last} 相差 ${count(spreads)} 個價位。`,
  quoteRules: {
    'too-aggressive': '限價盤不可超越最佳對手價，增強限價盤則不可超越多於 9 個價位。',
    quotation: '買賣盤的價格不可超出報價範圍。',
    'short-below-floor': '賣空盤的價格不可低於最佳賣價。',
  },
  notResting: '特別限價盤未能即時成交的部分會被取消。',
  wasMarketable: '但其價格遠優於最後成交價，理應至少部分成交。',
  auctionMissed: '紀錄所載時間沒有開市前競價接受買賣盤，但紀錄沒有顯示它被拒絕。',
  withdrawn: '買賣盤在有機會成交之前已經結束。',
  fillMismatch: '市場價格與紀錄中的成交不符。',
  marketClosed: '紀錄所載時間市場已經休市，當日亦沒有再開市。',
  noEvidence: '現有證據未能顯示此階段的情況。',
  fillPrice: (price, side, inAuction) =>
    `若買賣盤本身不影響市價，${price} 或${side === 'buy' ? '以上' : '以下'}的${quote(side)}${inAuction ? '本可全數成交' : '本可成交'}。`,

  shouldHaveFilled: (through, stage) => `${stage}：${through}它理應已全數成交。`,
  rareException: (opening) =>
    `只有兩個價格條件完全相同${opening ? '' : '，或收市時沒有參考平衡價格'}，它才可能不獲成交。以此競價的規模，這極不可能。`,
  priceNotTraded(price, at, range, isInside) {
    const fill = `紀錄顯示${at ? `於 ${at} ` : ''}${price ? `以 ${price} ` : ''}成交`
    const when = at ? '該時間前後' : '在它可能成交的時間內'
    if (isInside) return `${fill}，但${when}市場未曾以該價成交。`
    if (!range) return `${fill}，但${when}市場沒有任何成交。`
    return `${fill}，但${when}市場只曾${range[0] === range[1] ? `以 ${range[0]} ` : `在 ${range[0]} 至 ${range[1]} 之間`}成交。`
  },
  fillUntimely: (at) => `紀錄顯示於 ${at} 成交，但此買賣盤當時不可能成交。`,
  timesReversed: (first, second) => `紀錄的時間先後顛倒：${second} 的事項只可能在 ${first} 的事項之後發生。`,
  offSpread: (price) => `紀錄中的價格 ${price} 不符合價位表，交易所不會接受。`,
  beyondLimit: (price, limit) => `紀錄顯示以 ${price} 成交，比買賣盤本身的限價 ${limit} 更差。`,
  volumeNotTraded: (qty) => `紀錄顯示成交 ${count(qty)} 股，但當時全市場的成交量也不足此數。`,
  inconsistent: (filled, qty) => `紀錄自相矛盾：其狀態及數量與 ${count(qty)} 股中成交 ${count(filled)} 股不符。`,

  labelled: (label, words) => `${label}：${words}`,
  rule: '規則',
  evidence: '證據',
  onlyRecord: '紀錄及當日的交易時間表',
  informationNeeded: '尚欠資料',
  auctionRule(stage, since, from, to) {
    const when = to === null ? `於 ${from} ` : `於 ${from} 至 ${to} 之間隨機`
    return `自 ${since} 起，${stage === 'opening-auction' ? '開市前' : '收市'}競價${when}以單一價格對盤。競價盤最先成交，其後限價盤按價格及時間先後成交。`
  },
  datedRule: (rule, until) => `${rule}此規則適用至 ${until}。`,
  continuousRule: '買賣盤按價格及時間先後成交，因此成交價不會越過正在輪候的買賣盤的限價。',
  needs: {
    prices: '此證券當日的市場價格。',
    'more-prices': '買賣盤整段輪候時間的價格。現有價格只涵蓋其中一部分。',
    'unadjusted-prices': '未按股息或拆股調整的價格。',
    'intraday-prices': '分鐘價格或逐筆成交。每日價格沒有註明最高及最低價何時出現。',
    ticks: '逐筆成交。分鐘價格不能顯示成交是在買賣盤之前還是之後。',
    'trade-types': '註明每宗成交類別的逐筆成交，因為人手交易及碎股不經對盤。',
    'auction-result': '包括競價在內的逐筆成交，以顯示競價有否對盤及其價格。',
    'auction-imbalance': '交易所公布的競價最終買賣差額。它可顯示對手盤是否在輪到此買賣盤之前已經用盡。',
    outcome: '買賣盤的狀態或成交數量。',
    'final-status': '買賣盤的最終狀態，以及取消時間（如有）。',
    'cancel-time': '買賣盤被取消的確實時間。',
    'time-sent': '買賣盤送達交易所的確實時間。',
    'order-type': '經紀實際送往交易所的買賣盤類別、價格及時間。',
    'reject-text': '交易所或經紀系統提供的拒絕原因。',
    'board-lot': '它是否碎股。碎股另行買賣，不經對盤。證券名單載有每手股數。',
    'next-day': '經紀送出買賣盤的交易日。',
    'earlier-fills': '較早各個成交日的核對。請把每日當作一個買賣盤輸入。',
    'futures-rules': '核對只適用於證券。期貨請用全市場的紀錄重播。',
    'earlier-rules': '當日的規則。Uncross 只有 2011 年 3 月起的規則。',
  },

  shortNeeds: {
    prices: '欠價格',
    'more-prices': '欠其餘價格',
    'unadjusted-prices': '欠未經調整的價格',
    'intraday-prices': '欠分鐘或逐筆價格',
    ticks: '欠逐筆成交',
    'trade-types': '欠成交類別',
    'auction-result': '欠競價結果',
    'auction-imbalance': '欠競價差額',
    outcome: '欠結果',
    'final-status': '欠最終狀態',
    'cancel-time': '欠取消時間',
    'time-sent': '欠送出時間',
    'order-type': '欠送出的類別',
    'reject-text': '欠拒絕原因',
    'board-lot': '可能是碎股',
    'next-day': '市場休市',
    'earlier-fills': '分多日成交',
    'futures-rules': '並非證券',
    'earlier-rules': '日期太早',
  },
  reasons: {
    'should-have-filled': '市價越過其限價',
    'price-not-traded': '市場沒有該成交價',
    'beyond-limit': '成交價差於限價',
    'volume-not-traded': '成交多於市場成交量',
    'record-inconsistent': '紀錄自相矛盾',
    'fill-untimely': '成交時間不可能',
    'times-reversed': '時間先後顛倒',
    'off-spread': '價格無效',
    'sent-late': '經紀延誤送出',
    'auction-missed': '沒有競價可參與',
    filled: '成交與市場相符',
    'price-not-reached': '未到價',
    'queued-at-price': '排在其他買賣盤之後',
    'traded-through': '市價越過其限價',
    'timing-unknown': '時間不明',
    'no-match': '競價沒有成交',
    refused: '被拒絕',
    'fill-not-borne-out': '成交與市場不符',
    withdrawn: '成交前已結束',
    'not-resting': '特別限價盤',
    'market-closed': '市場休市',
    'no-evidence': '沒有證據',
  },
  headings: {
    verdict: '結論',
    certainty: '把握',
    stage: '階段',
    account: '帳戶',
    delay: '延誤',
    delaySeconds: '延誤（秒）',
    sheet: '核對',
  },
  tally: (parts) => `${parts.join('，')}。`,
  tallied: (verdict, orders) => `${verdict} ${count(orders)} 個`,
  unpriced: (days, more) => `沒有可用的價格：${list(more > 0 ? [...days, `另外 ${count(more)} 項`] : days)}。`,
  codeOn: (code, date) => `${code}（${date}）`,
  moreRows: (orders) => `另有 ${orderCount(orders)}。請用 --json 或 --export 查看全部。`,
  seeOrder: '加上 --order ID 可查看個別買賣盤的完整說明。',

  chart: {
    label: '買賣盤與當日價格',
    auctionAt: (stage, price, certain) => (price === null ? stage : `${stage} ${price}${certain ? '' : '（推斷）'}`),
    limit: '限價',
    maybeEnded: '限價（如仍在輪候）',
    untimedFill: '成交（沒有時間紀錄）',
    dayRange: '當日價格範圍',
    auction: '競價對盤價',
    likelyAuction: '推斷的競價對盤價',
    marks: { received: '收到', entry: '落盤', fill: '成交', cancelled: '取消', expired: '失效', rejected: '拒絕' },
  },
  sources: (log, prices) =>
    `來源：${log === null ? '人手輸入的買賣盤' : `經紀的紀錄 ${log}`}；${prices.length > 0 ? list(prices) : '沒有市場價格'}。`,
  assumedClass: (kind) => `未有提供證券名單，其類別屬假設：${kind}。`,
  smallPrint: '「確定」指可從上述來源及當日規則得出。「推斷」指最可能的解釋。Uncross 與香港交易所並無關連。',
}
