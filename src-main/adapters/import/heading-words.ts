import type { LogColumn } from '#shared/protocol/order-log'
import type { Vocabulary } from '../tables/sheet-layout'
import { inBothScripts } from './chinese-scripts'

/** `sentTime` is used as the log's `time`. Another time column is then treated as the time received. */
export type Heading = LogColumn | 'sentTime'

const EXACT: Vocabulary<Heading> = inBothScripts({
  code: `code stockcode symbol ticker series securitycode instrumentcode 代號 代碼 股票代號 股票代碼 證券代號 證券代碼
    股份代號 股份代碼`,
  side: 'side bs buysell orderside 買賣 買賣方向',
  qty: 'orderqty orderquantity 委託數量 委託股數 訂單數量 落盤數量 下單數量',
  price: 'limitprice orderprice 委託價格 委託價 落盤價 落盤價格 訂單價格 下單價格',
  type: 'ordertype ordtype 訂單類別 訂單類型 買賣盤類別 盤類',
  account: `account acct ac clientaccount accountno accountnumber 戶口號碼 帳戶號碼 帐户号码 賬戶號碼 賬戶 帳戶 帐户 戶口
    客戶賬戶`,
  time: 'ordertime entrytime 委託時間 落盤時間 下單時間',
  sentTime: `senttime timesent sent sentat sendtime sendingtime senttoexchange timesenttoexchange exchangetime
    routedtime releasetime releasedtime 發出時間 發送時間 送出時間 報盤時間 申報時間 送達交易所時間`,
  receivedTime: `receivedtime timereceived received receivedat receivetime receipttime orderreceived orderreceivedtime
    clienttime 接收時間 收到時間 接單時間 收盤指示時間 接獲時間`,
  date: 'orderdate 委託日期 落盤日期 下單日期',
  action: 'action do 操作 動作',
  id: 'orderid orderno ordernumber 盤號 委託編號 訂單編號',
  broker: 'brokerid brokerno brokernumber 經紀編號 經紀號碼',
  status: 'orderstatus ordstatus 委託狀態 訂單狀態 交易狀態 買賣盤狀態',
  filled: `filled filledqty filledquantity qtyfilled quantityfilled filledshares cumqty executedqty executedquantity
    qtyexecuted dealtqty doneqty donequantity doneshares sharesdone qtydone quantitydone sharesfilled executedshares
    sharesexecuted dealtshares dealtquantity matchedqty totalfilled filledavgprice 已成交 已成交數量 已成交股數 已成交均價 累計成交數量`,
  averagePrice: `avgprice averageprice average avgpx priceavg avgfillprice averagefillprice avgfilledprice dealtavgprice
    avgexecprice 均價 平均價 成交均價 平均成交價 平均價格`,
  fillQty: 'fillqty fillquantity lastqty lastshares execqty tradeqty tradedqty 成交數量 成交股數',
  fillPrice: `fillprice filledprice lastpx execprice executionprice executedprice tradeprice tradedprice dealtprice
    成交價 成交價格`,
  fillTime: 'filltime filledtime filledat exectime executiontime executedtime tradetime 成交時間',
  reason: 'rejectreason rejectionreason rejecttext rejectmessage lasterrmsg 拒絕原因 失敗原因 廢單原因',
  cancelTime: `canceltime cancelledtime canceledtime cancelledat canceledat timecancelled cancellationtime cxltime
    取消時間 撤單時間 撤銷時間`,
  updatedTime: 'updatedtime updatetime updatedat lastupdated lastupdate lastupdatetime 更新時間 最後更新時間',
  market: 'market markets 市場',
  currency: 'currency ccy 幣種 貨幣',
  preMarket: 'allowpremarket 盤前競價',
  shortSell: 'shortsell shortselling 沽空 賣空',
})

const COMMON: Vocabulary<Heading> = inBothScripts({
  code: 'stock instrument security 股票',
  side: 'direction 方向',
  qty: 'qty quantity shares size lots 手數 數量 股數',
  price: 'price limit px 價格 價錢 限價',
  type: 'type 類別 類型',
  account: 'client clientcode clientid 客戶編號 客戶 客戶號碼',
  time: 'time at timestamp datetime 時間',
  date: 'date tradedate 日期 交易日期',
  id: 'id order orderref ref 編號 單號',
  broker: 'broker 經紀',
  status: 'status state 狀態',
  reason: 'reason why 原因',
  market: 'exchange 交易所',
})

const LOOSE: Vocabulary<Heading> = inBothScripts({
  code: 'stockno stocknumber stockid securityid ric productcode contract 證券 股份 股票編號 股份編號 產品代號 合約',
  side: 'buyorsell bors trdside tradeside 買沽 買入賣出 買入沽出 交易方向 委託方向 買賣類別',
  qty: 'ordersize originalqty noofshares submittedquantity 委託量',
  price: 'lmtprice submittedprice',
  type: 'pricetype 委託類型 委託類別 委託方式 落盤類別 盤種 買賣盤類型',
  account: 'accountid accountcode acno acctno 帳號 帐号 賬號',
  time: `createtime createdtime createdat created submittedat submittime submittedtime placedtime timeplaced inputtime
    orderdatetime transacttime 創建時間 建立時間 提交時間 輸入時間 日期時間`,
  date: 'tradingdate tradingday businessdate 交易日 成交日期',
  action: 'event eventtype 事件',
  id: 'clordid clientorderid reference refno referenceno 訂單號 訂單號碼 委託號 參考編號 買賣盤編號',
  status:
    'outcome orderoutcome result orderresult finalstatus orderstate fillstatus executionstatus 結果 委託結果 成交狀態',
  filled: 'executed done',
  reason: 'msg message errormessage 訊息',
})

/** Where two headings have one meaning, the one in the earlier list is read: `Stock Code` rather than `Stock`. */
export const HEADINGS_BY_RANK: readonly Vocabulary<Heading>[] = [EXACT, COMMON, LOOSE]
