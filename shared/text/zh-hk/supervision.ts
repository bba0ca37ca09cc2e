import type { Catalogue } from '../en'

export const supervision: Catalogue['supervision'] = {
  override: '批核放行…',
  overrideTitle: '批核放行此買賣盤？',
  overrideAction: '放行並發出',
  overrideEffect: '買賣盤將不受這一項檢查限制。你的名稱及理由會寫入審計記錄。',
  refusedAgain: '該項檢查已放行，但另一項檢查拒絕此買賣盤：',
  overridden: '已批核放行。',
  reason: '理由',
  needsReason: '請填寫理由，限一行，最多 200 個字元。',
}
