import type { OrderSide } from '#shared/market/order'
import type { LogAction, LoggedStatus, LoggedType } from '#shared/protocol/order-log'
import type { Vocabulary } from '../tables/sheet-layout'
import { inBothScripts } from './chinese-scripts'

export const SIDE_WORDS: Vocabulary<OrderSide> = inBothScripts({
  buy: 'b buy bid bot bought buyback buytocover 買 買入 買進 买进 買盤',
  sell: 's sell ask sld sold 賣 賣出 沽 沽出 賣盤 沽盤',
  'short-sell': 'ss short shortsell sellshort sshort shortsale 沽空 賣空',
})

export const TYPE_WORDS: Vocabulary<LoggedType> = inBothScripts({
  'at-auction': `ao am atauction auction auctionmarket atauctionmarket moo moc 競價 競價盤 競價單 競價市價盤
    競價市價單`,
  'at-auction-limit': 'alo al atauctionlimit auctionlimit loo loc 競價限價 競價限價盤 競價限價單',
  limit: 'lo limit lmt absolutelimit 限價 限價盤 限價單 港股限價單',
  'enhanced-limit': 'elo elmt enhancedlimit enhancelimit 增強限價 增強限價盤 增強限價單',
  'special-limit': 'slo speciallimit 特別限價 特別限價盤 特別限價單 特殊限價 特殊限價盤 特殊限價單',
  other: `market mkt mo marketprice stop stoplimit stp stplmt trailingstop trailingstoplimit lit mit odd oddlot 市價
    市價盤 市價單 止損單 止損限價單 止損市價單 觸及限價單 觸及市價單 條件單 碎股 碎股單`,
})

export const ACTION_WORDS: Vocabulary<LogAction> = inBothScripts({
  new: 'new add enter entry neworder place submit 新盤 新增 落盤 下單',
  amend: 'amend amended amendment modify modified replace replaced change 更改 修改 改單 改盤',
  cancel: 'cancel cancelled canceled cancellation cxl delete 取消 撤單 撤銷',
  fill: 'fill partialfill partfill trade execution exec 成交 部分成交 全部成交',
  reject: 'reject rejected 拒絕 廢單',
  expire: 'expire expired 過期 失效',
})

export const STATUS_WORDS: Vocabulary<LoggedStatus> = inBothScripts({
  open: `open new working active live queued queuing pending accepted acknowledged submitted submitting sent inactive held
    waiting waitingsubmit waittonew notreported pendingnew replaced amended modified pendingreplace waittoreplace
    pendingcancel waittocancel cancellingall cancellingpart presubmitted outstanding 已提交 提交中 等待提交 待提交
    已報 待報 未報 已委託 掛單 掛盤 已掛盤 排隊中 輪候中 未完成 未生效 處理中 已確認 已改單 已修改 有效 待撤`,
  unfilled: `unfilled notfilled unexecuted nofill nofills nonefilled notexecuted nothingdone notdone 沒有成交 没有成交 無成交 无成交
    未成交 等待成交 待成交`,
  'part-filled': `partial partfilled partlyfilled partiallyfilled partialfilled partialfill filledpart partiallyexecuted
    部分成交 部份成交 部成`,
  filled: `filled fullyfilled filledall allfilled fullfill executed fullyexecuted done completed complete dealt 全部成交
    已成交 完全成交 全數成交 成交 已成 已完成`,
  cancelled: `cancelled canceled cancel cxl cxld cancelledall withdrawn deleted 已撤單 已取消 已撤銷 已撤 撤單 取消
    全部撤單 全部已撤單 已刪除`,
  'part-cancelled': `cancelledpart partcancelled partlycancelled partiallycancelled partiallycanceled partialcancelled
    partialwithdrawal 部分撤單 部撤 部成已撤 部成部撤 部分成交已撤單 部分成交後撤單 部分成交後取消 部分取消`,
  expired: 'expired lapsed doneforday 已過期 過期 已失效 失效 收市撤單',
  'part-expired': 'partexpired partiallyexpired 部分成交後失效 部分成交後過期 部分成交已失效',
  'unfilled-expired': 'expiredunfilled lapsedunfilled unfilledexpired 未成交已失效 未成交已過期',
  rejected: 'rejected reject refused failed submitfailed 下單失敗 落盤失敗 提交失敗 失敗 已拒絕 拒絕 被拒絕 被拒 廢單',
})

export const AMENDED_WORDS: Vocabulary<'amended'> = inBothScripts({
  amended: 'replaced amended modified 已改單 已修改',
})

export const FLAG_WORDS: Vocabulary<'yes'> = inBothScripts({
  yes: 'y yes true 1 allow allowed 是 允許 沽空 賣空 盤前競價',
})
