import type { Catalogue } from '../en'

export const accounts: Catalogue['accounts'] = {
  title: '帳戶',
  account: '帳戶',
  name: '名稱',
  none: '未有帳戶，因此買賣盤不會按帳戶檢查。',
}
