// Made from zh-hk by `node scripts/simplify.mjs`: edit that, not this.
import type { RefusalFacts } from '../../market/refusal'
import type { Catalogue } from '../en'
import { printable } from '../format/sentences'

/** What a gateway said, after what it did. */
export function gatewaySaid(did: string, { reason, words }: RefusalFacts['gateway']): string {
  return `${did}${reason === null ? '' : `（${printable(reason)}）`}${words === null ? '。' : `：${printable(words)}`}`
}

export const wire: Catalogue['wire'] = {
  title: '接驳 OMD-C 及 FIX',
  hint: '接驳文件载有行情及网关的地址。如要演习，可用 uncross serve 的 --write-link 写出一个。',
  choose: '选择接驳文件…',
  fileName: '接驳文件',
  noFile: '请先选择接驳文件。',
  password: 'FIX 密码',
  passwordHint: '如文件内没有',
  attach: '接驳',
  detach: '中断',
  detachTitle: '中断与市场的接驳？',
  quitTitle: '尚有真实买卖盘未完成，仍要退出？',
  stay: '留下',
  detachLines: (orders) => [
    orders === 0
      ? '行情会停止；如有 FIX 连接，亦会登出。'
      : `FIX 连接会登出。你的 ${orders} 个未完成买卖盘不会被取消，仍有可能成交。`,
  ],
  attached: '已接驳的市场',
  live: '实盘 LIVE',
  liveHint: '这不是模拟器，买卖盘是真实的。',
  simulator: '模拟器',
  simulatorHint: '对方是 Uncross 的模拟器，买卖盘不会送往任何交易所。',
  capture: '封包记录',
  captureHint: '这是录下的行情，不能发出任何指示。',
  liveTitle: '发出真实买卖盘？',
  liveLines: (link, broker) => [
    `${link} 接驳的不是模拟器。以经纪 ${broker} 的名义发出的买卖盘可能真正成交，在竞价时段内更可能无法取消。`,
    '在这次接驳期间不会再询问。',
  ],
  sendLive: '发出真实买卖盘',
  awaiting: (link) => `正等候 ${link} 的行情提供证券数据`,
  awaitingHint: '中途加入的终端须等候一轮完整的快照。如所有线路一直没有讯号，请检查地址及网络介面。',
  feedStale: '行情没有讯号或正在撤销，价格可能已过时。现时只可取消买卖盘。',
  gatewayDown: (why) =>
    `FIX 连接已中断${why ? `（${printable(why)}）` : ''}。现时不能发出任何指示，成交记录亦可能不全。`,
  unavailable: '未提供',
  unavailableHint: '行情没有提供这项数据。',
  noPhase: '交易时段',
  undefinedSecurity: '行情没有提供此证券的数据，其名称、每手股数及标记不详。',
  partialDepth: '排盘不完整',
  unknownDepth: '部分行情已遗失，这一方的排盘要到下一轮快照才能确定。',
  noOrders: '行情不载任何人的买卖盘。如要调查，请打开其 FIX 记录。',
  brokersOnly: '行情只列出最佳价位的经纪，不提供个别买卖盘的数量及时间',
  noSnapshots: '行情不提供五次按盘价的记录。',
  awaited: { new: '已发出', amend: '更改中', cancel: '取消中' },
  awaitedStory: '网关尚未回复，请勿重复发出。',
  tradeCancelled: (qty, price) => `你以 ${price} 成交的 ${qty} 股已被取消。`,
  unaccounted: (seq) => `第 ${seq} 则 FIX 消息无法读取，或与已回报的成交不符。请向经纪核对此盘。`,
  sameAsUnanswered: (id) => `已作为买卖盘 ${id} 发出，网关尚未回复。再发出便是另一个盘。`,
  health: '连接状况',
  noLinks: '没有接驳任何 OMD-C 或 FIX 连接。',
  part: '连接',
  name: '名称',
  next: '下一序号（收／发）',
  traffic: '流量',
  troubles: '异常',
  parts: { channel: 'OMD-C 频道', line: 'OMD-C 线路', refresh: '快照', retransmission: '重传', fix: 'FIX' },
  states: {
    up: '正常',
    silent: '没有讯号',
    recovering: '撤销中',
    incomplete: '不完整',
    connecting: '连接中',
    down: '已中断',
    idle: '候命',
  },
  counts: {
    packets: '封包',
    messages: '消息',
    sent: '已发出',
    received: '已收到',
    repeated: '重复',
    outOfOrder: '次序错乱',
    gaps: '缺口',
    retransmitted: '已重传',
    resent: '已重发',
    refreshes: '快照',
    unknown: '类型不明',
    lost: '遗失',
    truncated: '被截断',
    oversized: '过大',
    inconsistent: '前后矛盾',
    garbled: '校验码或长度有误',
    rejected: '被拒绝',
  },
}
