# yaml-language-server: $schema=../scenario.schema.json

format: 1
date: 2026-12-21
pin: { match: "9:21", close: "16:09" }
start: "9:12:30"
lesson:
  title:
    en: The no-cancellation trap
    zh-HK: 不可取消時段的陷阱
    zh-CN: 不可取消时段的陷阱
  briefing:
    en: |-
      From 09:15 an order can be neither amended nor cancelled until the market opens. Whatever is in the book then will go into the match.
      This client is known to change their mind. Watch for news.
    zh-HK: |-
      由 09:15 起至開市，買賣盤既不能更改，也不能取消。屆時仍在輪候的都會參與對盤。
      這位客戶以善變見稱。請留意消息。
    zh-CN: |-
      由 09:15 起至开市，买卖盘既不能更改，也不能取消。届时仍在轮候的都会参与对盘。
      这位客户以善变见称。请留意消息。
  instruction:
    en: Buy 4,000 Harbour at 32.00 in the opening auction, straight away. I may call again.
    zh-HK: 立即在開市競價以 32.00 買入海港 4,000 股。我可能會再來電。
    zh-CN: 立即在开市竞价以 32.00 买入海港 4,000 股。我可能会再来电。
  debrief:
    en: |-
      The call came a minute before the deadline. Reducing an order keeps its place in the queue, where cancelling and entering it again does not.
      After 09:15 there is no way back: the extra 3,000 would have been the firm's to sell.
    zh-HK: |-
      客戶在截止前一分鐘來電。減少數量可保留輪候次序，取消後再輸入則不能。
      09:15 之後便無法回頭：多買的 3,000 股只能由公司自行沽出。
    zh-CN: |-
      客户在截止前一分钟来电。减少数量可保留轮候次序，取消后再输入则不能。
      09:15 之后便无法回头：多买的 3,000 股只能由公司自行沽出。
  ends: "9:22"
  checks:
    - says:
        en: The first order was in before the client called again
        zh-HK: 客戶再來電前已輸入首個買盤
        zh-CN: 客户再来电前已输入首个买盘
      expect: entered
      side: buy
      lowest: "32.00"
      highest: "32.00"
      until: "9:14"
      least: 4000
    - says:
        en: Bought 1,000, and no more
        zh-HK: 買入 1,000 股，沒有多買
        zh-CN: 买入 1,000 股，没有多买
      hint:
        en: The client cut the order at 09:14. It had to be amended before 09:15.
        zh-HK: 客戶於 09:14 減少數量，須在 09:15 前更改。
        zh-CN: 客户于 09:14 减少数量，须在 09:15 前更改。
      expect: filled
      side: buy
      least: 1000
      most: 1000
      points: 3
    - says:
        en: Nothing of yours was refused
        zh-HK: 你的指示全部沒有被拒絕
        zh-CN: 你的指示全部没有被拒绝
      hint:
        en: The session bar shows what is allowed now, and the ticket shows the prices that will be taken.
        zh-HK: 時段列顯示現時可以做甚麼，落盤面板則顯示可接受的價格。
        zh-CN: 时段列显示现时可以做甚么，下单面板则显示可接受的价格。
      expect: refused
      most: 0
  solution:
    - { at: "9:13", do: new, id: X, code: "00101", side: buy, type: at-auction-limit, price: "32.00", qty: 4000 }
    - { at: "9:14:20", do: amend, id: X, qty: 1000 }
instruments:
  - { code: "00101", name: Harbour 海港, class: equity, lot: 1000, previousClose: "31.80" }
actions:
  - { at: "9:03", do: new, id: S, code: "00101", broker: 1001, side: sell, type: at-auction-limit, price: "31.90", qty: 2500000 }
  - { at: "9:04", do: new, id: B, code: "00101", broker: 1002, side: buy, type: at-auction-limit, price: "31.96", qty: 60000 }
  - { at: "9:08", do: new, id: B2, code: "00101", broker: 1003, side: buy, type: at-auction, qty: 20000 }
  - at: "9:14"
    do: news
    headline:
      en: "Your client calls: make that 1,000, not 4,000."
      zh-HK: 客戶來電：改為 1,000 股，不是 4,000 股。
      zh-CN: 客户来电：改为 1,000 股，不是 4,000 股。
