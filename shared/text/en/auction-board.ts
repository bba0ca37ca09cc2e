export const auctionBoard = {
  title: 'Auction board',
  empty: 'No open orders. Each stock in which you have an order or a client order is listed here.',
}
