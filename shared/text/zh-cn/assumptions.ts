// Made from zh-hk by `node scripts/simplify.mjs`: edit that, not this.
import type { Catalogue } from '../en'

export const assumptions: Catalogue['assumptions'] = {
  'spread-classes': '股本权证及供股权与股票同时改用较细的价位表。',
  'spreads-across-bands': '计算价位数目时，跨价格范围逐个有效价格点算，到价位表两端为止。',
  'adjusted-close': '上日收市价如非有效价格，与它相差一个价位的就是下一个有效价格。',
  'price-setting-trades': '只有竞价及自动对盘成交（包括两边客交易）会决定最后成交价、开市价、最高价及最低价。',
  'fixed-match-instant': '固定时间的开市前时段在 09:20 准时对盘。',
  'one-match-instant': '所有证券在同一随机时刻对盘。',
  amending: '更改价格或增加数量时，在原盘仍然有效的情况下按新盘检查（持续交易时段内按限价盘检查），并须重新排队。',
  'pos-one-sided': '如 09:15 只有一方有限价盘，则沿用第一阶段价格限制。',
  'stamp-duty': '衍生权证、牛熊证及债务证券不收印花税。',
  holding: '终端可暂存任何买卖盘，直至市场接受该类别为止，不限于特别限价盘及不设 POS 的产品。',
  'last-quote': '买卖盘记录清空时，报价范围以开市对盘或其后任何操作完成后最后出现的最佳价格为准。',
  'short-without-ask': '持续交易时段内如没有卖盘，卖空不设价格下限。',
  'vcm-fills-stand': '触发冷静期之前已完成的成交仍然有效。',
  'vcm-all-or-nothing': '“全数或取消”盘如须在价格限制以外才能全数成交，会触发冷静期，并整个被拒绝。',
  'vcm-resting-orders': '冷静期开始时，轮候中高于上限的买盘及低于下限的卖盘会被取消。',
  'vcm-passive-orders': '冷静期内，低于下限的买盘及高于上限的卖盘同样会被拒绝。',
  'five-snapshots': '五次取价均录得按盘价，才有参考价。',
  'cas-pricing': '收市竞价的定价方法与开市前时段相同，只是以参考价代替上日收市价。',
  'cas-one-sided': '厘定收市竞价第二阶段价格限制时，只计第一阶段限制以内的买卖盘。',
  'cas-remainders': '收市竞价后余下的买卖盘一律取消。',
  'manual-sets-no-price': '人手交易计入成交额，但不影响任何价格。',
  'manual-price': '人手交易须以有效价格进行，且不得超出价格倍数限制。',
  'manual-rejection': '人手交易在持续交易时段及竞价时段均可反驳。',
  'called-cbbc': '牛熊证被收回后即时停止交易，其买卖盘一律取消。',
  suspension: '停牌会取消所有买卖盘。复牌后证券加入当时的时段，开市前不设第一阶段价格限制。',
  'typhoon-stop': '八号信号在早市的停市安排与午市相同，收市价取最后一分钟交易的中位数。',
  'typhoon-outside-trading':
    '八号信号如在开市前时段发出，全日交易随该时段结束，以开市价收市，没有开市价则用上日收市价；如在午休发出，则取消午市。',
  'black-rain': '开市后才发出的黑色暴雨警告不影响交易。',
  'late-morning': '信号在 07:30、08:00、08:30 或 09:00 或之前取消，交易便在该时间的两小时后开始。',
  'futures-lunch': '午休期间不可进行任何操作，即日盘会保留至午市竞价。',
  'futures-old-hours':
    '2012-03-05 之前，午市及其开市前议价时段均迟 30 分钟。旧制时间表的交易时间为 09:45–12:30 及 14:30–16:15。',
  'other-products': '所有产品的开市及午休时间与恒指期货相同，HTI 的全部交易时间均与恒指期货一致。',
  'later-pre-markets': 'MCH 及 HTI 由 2021-04-12 起设开市前议价时段。',
  'cut-off-width': '随机截止时间落在最迟截止时间之前的一分钟内。',
  'futures-orders': '期货不设价格倍数限制、报价范围、轮候上限或卖空规则。',
  'inactive-orders': '未生效盘可在任何开市前议价或交易时段输入；启动时按新盘检查，并重新计时。',
  'futures-weather':
    '期货与证券一样延迟开市，上午不设开市前议价；是否已开市则以期货本身的首个时段为准。开市后发出八号信号，夜市即告取消，或于 15 分钟后结束。',
  'cop-unfilled': '某价格如会令高于它的限价买盘或低于它的限价卖盘未能成交，即被规则 1 排除。',
  'cop-crossed': '规则 4 的交叉数量取买卖两方中的较大者，因此该规则从不起决定作用。',
  'cop-afternoon': '午市取最接近早市最后成交价的价格；早市没有成交则略过该规则。',
  inactivation: '没有 COP 时，只要己方没有限价盘，竞价盘便转为未生效，不论对方情况如何。',
  'after-hours-orders': '取消前有效的买卖盘会保留至夜市，即使价格在限制以外；现货月如没有成交，则不设价格限制。',
  'settlement-readings': '每五分钟一次的读数由每节开市后五分钟起计，包括正午，至收市前五分钟为止。',
  'settlement-half-day': '半日市只取早市读数；VHS 与全日市一样，不计该半小时的第一分钟。',
  'settlement-stock': '股票期货的平均价四舍五入至分。',
  'after-hours-products': '货币、金属及 HTI 期货由 2014-01-06 起设收市后期货交易时段，时间与恒指期货相同。',
  'settlement-fee-date': '0.002%（最低 2 港元，最高 100 港元）的交收费沿用至 2025-06-29。',
  'trading-fee-date': '0.005% 的交易费及每宗 0.50 港元的交易系统使用费沿用至 2022-12-31。',
  'part-days':
    '交易日历列明早市取消的日子，如没有另列时间，午市照常开市。期货取消的时段与证券相同；如提早停市，夜市亦告取消。',
  'contract-without-month': '没有注明合约月份的期货，除非情景另有指明，否则不当作处于最后交易日。',
  'business-days': '半日市是营业日；因恶劣天气全日休市的日子则不是。',
}

export function restingOn(sentence: string, assumption: string): string {
  return `${sentence}假设：${assumption}`
}
