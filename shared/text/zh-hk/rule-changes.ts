import type { Catalogue } from '../en'

export const ruleChanges: Catalogue['ruleChanges'] = {
  'fixed-pos': '所有證券均設時間固定的開市前時段。午市於 13:30 開始。',
  'afternoon-at-one': '午市於 13:00 開始。',
  'after-hours': 'HSI 及 HHI 期貨增設收市後期貨交易時段，由 17:00 至 23:00。',
  'after-hours-minis': 'MHI 及 MCH 期貨納入收市後期貨交易時段。',
  'after-hours-to-2345': '收市後期貨交易時段於 23:45 結束。',
  cas: 'ETF 及名單上的大型股、中型股增設收市競價交易時段。大部分期貨延遲 15 分鐘收市，收市後期貨交易時段於 17:15 開始。',
  vcm: '指數成份股納入市調機制，觸發門檻為 10%，早市及午市各限觸發一次。',
  'futures-vcm': 'HSI、MHI、HHI 及 MCH 期貨的首兩個合約月份納入市調機制，觸發門檻為 5%。',
  'cas-short-selling': '收市競價交易時段接受賣空盤。',
  'after-hours-to-0100': '收市後期貨交易時段於凌晨 01:00 結束。',
  'after-hours-to-0300': '收市後期貨交易時段於凌晨 03:00 結束。',
  'cas-for-all': '所有股票及房託納入收市競價交易時段。',
  'vcm-tiers': '市調機制的觸發門檻分為 10%、15% 及 20% 三級。',
  'table-d': 'ETF 及槓桿產品改用價位表 D。',
  'random-pos':
    '開市前時段增設價格限制及隨機對盤，並接受賣空盤，適用範圍只限股票、房託、ETF 及槓桿產品。槓桿產品納入收市競價交易時段。',
  'vcm-repeats': '市調機制可多次觸發。每個價格的輪候上限由 20,000 個買賣盤增至 40,000 個。',
  'futures-random': '期貨的市調機制可多次觸發，開市前議價的首兩個時段改為隨機結束。',
  'fund-vcm': 'ETF 及槓桿產品可納入市調機制。',
  'fund-quotation': 'ETF 及槓桿產品的報價範圍不少於 3.5%。',
  'severe-weather': '惡劣天氣下市場照常交易。',
  'auction-market-makers': '兩個競價時段均接受莊家盤。',
  'table-a1': '股票、房託、股本權證及供股權改用價位表 A1。基金以外證券的報價範圍不少於 5%。',
  'table-a2': '股票、房託、股本權證及供股權改用價位表 A2。',
  'multiple-of-five': '價格倍數限制改為 5 倍，衍生權證及牛熊證除外。',
}

export const basis: Catalogue['basis'] = {
  exchange: '交易所文件',
  public: '其他公開資料',
  assumed: '假設',
}
