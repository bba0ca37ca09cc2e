import type { Catalogue } from '../en'
import { count } from '../format/numbers'
import { orderCount } from './grammar'

export const supervision: Catalogue['supervision'] = {
  override: '批核放行…',
  overrideTitle: '批核放行此買賣盤？',
  overrideAction: '放行並發出',
  overrideEffect: '買賣盤將不受這一項檢查限制。你的名稱及理由會寫入審計記錄。',
  refusedAgain: '該項檢查已放行，但另一項檢查拒絕此買賣盤：',
  overridden: '已批核放行，不用再次發出。',
  overrideOne: (order) => `批核放行 ${order}`,
  askSupervisor: '可請主管批核放行。',
  refusals: (waiting) => (waiting > 0 ? `待批核（${count(waiting)}）` : '待批核'),
  noRefusals: '沒有待批核的項目。因限額被拒的買賣盤會在此列出五分鐘，客戶指示則列出至重新發出為止。',
  sentBy: '發出者',
  order: '買賣盤',
  byPlan: '執行計劃',
  refusal: '拒絕原因',
  'stop-dealing': {
    title: '停止所有交易？',
    effect: '主管恢復交易前，公司所有交易員均不能發出買賣盤。',
    action: '停止交易',
  },
  'resume-dealing': {
    title: '恢復交易？',
    effect: '交易員可再發出買賣盤，客戶指示的執行計劃亦會繼續。其他已取消的買賣盤不會重新發出。',
    action: '恢復交易',
  },
  willCancel: (orders) => (orders > 0 ? `${orderCount(orders)}會即時取消。` : '現時沒有可取消的買賣盤。'),
  cannotCancel: (orders) => `${orderCount(orders)}在此時段不能取消，仍可能成交。餘下部分會在市場容許時立即取消。`,
  plansPause: (plans) => `${count(plans)} 項有執行計劃的客戶指示會暫停，直至恢復交易。`,
  plansResume: (plans) => `${count(plans)} 項有執行計劃的客戶指示可能即時發出買賣盤。`,
  stopped: (by, at, reason) => `交易已停止。${by} 於 ${at} 停止交易：${reason}`,
  reason: '理由',
  needsReason: '請填寫理由，限一行，最多 200 個字元。',
}
