// Made from zh-hk by `node scripts/simplify.mjs`: edit that, not this.
import type { Catalogue } from '../en'

export const ruleChanges: Catalogue['ruleChanges'] = {
  'fixed-pos': '所有证券均设时间固定的开市前时段。午市于 13:30 开始。',
  'afternoon-at-one': '午市于 13:00 开始。',
  'after-hours': 'HSI 及 HHI 期货增设收市后期货交易时段，由 17:00 至 23:00。',
  'after-hours-minis': 'MHI 及 MCH 期货纳入收市后期货交易时段。',
  'after-hours-to-2345': '收市后期货交易时段于 23:45 结束。',
  cas: 'ETF 及名单上的大型股、中型股增设收市竞价交易时段。大部分期货延迟 15 分钟收市，收市后期货交易时段于 17:15 开始。',
  vcm: '指数成份股纳入市调机制，触发门槛为 10%，早市及午市各限触发一次。',
  'futures-vcm': 'HSI、MHI、HHI 及 MCH 期货的首两个合约月份纳入市调机制，触发门槛为 5%。',
  'cas-short-selling': '收市竞价交易时段接受卖空盘。',
  'after-hours-to-0100': '收市后期货交易时段于凌晨 01:00 结束。',
  'after-hours-to-0300': '收市后期货交易时段于凌晨 03:00 结束。',
  'cas-for-all': '所有股票及房托纳入收市竞价交易时段。',
  'vcm-tiers': '市调机制的触发门槛分为 10%、15% 及 20% 三级。',
  'table-d': 'ETF 及杠杆产品改用价位表 D。',
  'random-pos':
    '开市前时段增设价格限制及随机对盘，并接受卖空盘，适用范围只限股票、房托、ETF 及杠杆产品。杠杆产品纳入收市竞价交易时段。',
  'vcm-repeats': '市调机制可多次触发。每个价格的轮候上限由 20,000 个买卖盘增至 40,000 个。',
  'futures-random': '期货的市调机制可多次触发，开市前议价的首两个时段改为随机结束。',
  'fund-vcm': 'ETF 及杠杆产品可纳入市调机制。',
  'fund-quotation': 'ETF 及杠杆产品的报价范围不少于 3.5%。',
  'severe-weather': '恶劣天气下市场照常交易。',
  'auction-market-makers': '两个竞价时段均接受庄家盘。',
  'table-a1': '股票、房托、股本权证及供股权改用价位表 A1。基金以外证券的报价范围不少于 5%。',
  'table-a2': '股票、房托、股本权证及供股权改用价位表 A2。',
  'multiple-of-five': '价格倍数限制改为 5 倍，衍生权证及牛熊证除外。',
}

export const basis: Catalogue['basis'] = {
  exchange: '交易所文件',
  public: '其他公开资料',
  assumed: '假设',
}
