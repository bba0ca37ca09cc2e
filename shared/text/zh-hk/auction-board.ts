import type { Catalogue } from '../en'

export const auctionBoard: Catalogue['auctionBoard'] = {
  title: '競價監察板',
  empty: '沒有未完成的買賣盤。有買賣盤或客戶指示的股票會在此列出。',
}
