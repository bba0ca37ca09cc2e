import type { Catalogue } from '../catalogue'

export const assumptions: Catalogue['assumptions'] = {
  'spread-classes': '股本權證及供股權與股票同時改用較細的價位表。',
  'spreads-across-bands': '計算價位數目時，跨價格範圍逐個有效價格點算，到價位表兩端為止。',
  'adjusted-close': '上日收市價如非有效價格，與它相差一個價位的就是下一個有效價格。',
  'price-setting-trades': '只有競價及自動對盤成交（包括兩邊客交易）會決定最後成交價、開市價、最高價及最低價。',
  'fixed-match-instant': '固定時間的開市前時段在 09:20 準時對盤。',
  'one-match-instant': '所有證券在同一隨機時刻對盤。',
  amending: '更改價格或增加數量時，在原盤仍然有效的情況下按新盤檢查（持續交易時段內按限價盤檢查），並須重新排隊。',
  'pos-one-sided': '如 09:15 只有一方有限價盤，則沿用第一階段價格限制。',
  'stamp-duty': '衍生權證、牛熊證及債務證券不收印花稅。',
  holding: '終端可暫存任何買賣盤，直至市場接受該類別為止，不限於特別限價盤及不設 POS 的產品。',
  'last-quote': '買賣盤紀錄清空時，報價範圍以開市對盤或其後任何操作完成後最後出現的最佳價格為準。',
  'short-without-ask': '持續交易時段內如沒有賣盤，賣空不設價格下限。',
  'vcm-fills-stand': '觸發冷靜期之前已完成的成交仍然有效。',
  'vcm-all-or-nothing': '「全數或取消」盤如須在價格限制以外才能全數成交，會觸發冷靜期，並整個被拒絕。',
  'vcm-resting-orders': '冷靜期開始時，輪候中高於上限的買盤及低於下限的賣盤會被取消。',
  'vcm-passive-orders': '冷靜期內，低於下限的買盤及高於上限的賣盤同樣會被拒絕。',
  'five-snapshots': '五次取價均錄得按盤價，才有參考價。',
  'cas-pricing': '收市競價的定價方法與開市前時段相同，只是以參考價代替上日收市價。',
  'cas-one-sided': '釐定收市競價第二階段價格限制時，只計第一階段限制以內的買賣盤。',
  'cas-remainders': '收市競價後餘下的買賣盤一律取消。',
  'manual-sets-no-price': '人手交易計入成交額，但不影響任何價格。',
  'manual-price': '人手交易須以有效價格進行，且不得超出價格倍數限制。',
  'manual-rejection': '人手交易在持續交易時段及競價時段均可反駁。',
  'called-cbbc': '牛熊證被收回後即時停止交易，其買賣盤一律取消。',
  suspension: '停牌會取消所有買賣盤。復牌後證券加入當時的時段，開市前不設第一階段價格限制。',
  'typhoon-stop': '八號信號在早市的停市安排與午市相同，收市價取最後一分鐘交易的中位數。',
  'typhoon-outside-trading':
    '八號信號如在開市前時段發出，全日交易隨該時段結束，以開市價收市，沒有開市價則用上日收市價；如在午休發出，則取消午市。',
  'black-rain': '開市後才發出的黑色暴雨警告不影響交易。',
  'late-morning': '信號在 07:30、08:00、08:30 或 09:00 或之前取消，交易便在該時間的兩小時後開始。',
  'futures-lunch': '午休期間不可進行任何操作，即日盤會保留至午市競價。',
  'futures-old-hours':
    '2012-03-05 之前，午市及其開市前議價時段均遲 30 分鐘。舊制時間表的交易時間為 09:45–12:30 及 14:30–16:15。',
  'other-products': '所有產品的開市及午休時間與恒指期貨相同，HTI 的全部交易時間均與恒指期貨一致。',
  'later-pre-markets': 'MCH 及 HTI 由 2021-04-12 起設開市前議價時段。',
  'cut-off-width': '隨機截止時間落在最遲截止時間之前的一分鐘內。',
  'futures-orders': '期貨不設價格倍數限制、報價範圍、輪候上限或賣空規則。',
  'inactive-orders': '未生效盤可在任何開市前議價或交易時段輸入；啟動時按新盤檢查，並重新計時。',
  'futures-weather':
    '期貨與證券一樣延遲開市，上午不設開市前議價；是否已開市則以期貨本身的首個時段為準。開市後發出八號信號，夜市即告取消，或於 15 分鐘後結束。',
  'cop-unfilled': '某價格如會令高於它的限價買盤或低於它的限價賣盤未能成交，即被規則 1 排除。',
  'cop-crossed': '規則 4 的交叉數量取買賣兩方中的較大者，因此該規則從不起決定作用。',
  'cop-afternoon': '午市取最接近早市最後成交價的價格；早市沒有成交則略過該規則。',
  inactivation: '沒有 COP 時，只要己方沒有限價盤，競價盤便轉為未生效，不論對方情況如何。',
  'after-hours-orders': '取消前有效的買賣盤會保留至夜市，即使價格在限制以外；現貨月如沒有成交，則不設價格限制。',
  'settlement-readings': '每五分鐘一次的讀數由每節開市後五分鐘起計，包括正午，至收市前五分鐘為止。',
  'settlement-half-day': '半日市只取早市讀數；VHS 與全日市一樣，不計該半小時的第一分鐘。',
  'settlement-stock': '股票期貨的平均價四捨五入至仙位。',
  'after-hours-products': '貨幣、金屬及 HTI 期貨由 2014-01-06 起設收市後期貨交易時段，時間與恒指期貨相同。',
  'settlement-fee-date': '0.002%（最低 2 港元，最高 100 港元）的交收費沿用至 2025-06-29。',
  'trading-fee-date': '0.005% 的交易費及每宗 0.50 港元的交易系統使用費沿用至 2022-12-31。',
}

export function restingOn(sentence: string, assumption: string): string {
  return `${sentence}假設：${assumption}`
}
