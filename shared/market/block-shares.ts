import { allocateQty } from './allocation'
import type { BlockShare } from './client-order'
import { plain, typedQty } from './typed'

/** A comma between digits groups thousands. */
const SEPARATOR: RegExp = /[;、]|(?<!\d),|,(?!\d{3}(?!\d))/
const SHARE: RegExp = /^(.*?[^\s:=])[\s:=]+(?:(\d{1,3}(?:\.\d{1,2})?) ?%|(\d[\d,.]*(?: ?\p{L}+)?))$/u
/** 100%, in hundredths of a per cent. */
const WHOLE: number = 10_000

export type SharesProblem =
  | { readonly cause: 'bad-shares'; readonly value: string }
  | { readonly cause: 'shares-not-100'; readonly percent: number }

/** Reads `A1 3000; A2 2000` and `A1 60%; A2 40%`. Null for the name of one account, which may hold a comma. */
export function parseBlockShares(
  typed: string,
  qty: number,
  lot: number,
): readonly BlockShare[] | SharesProblem | null {
  const text = plain(typed)
  const parts = text.split(SEPARATOR).filter((part) => part.trim() !== '')
  const shares = parts.flatMap((part) => {
    const [, account = '', percent, amount = ''] = SHARE.exec(part.trim()) ?? []
    const size = percent === undefined ? typedQty(amount, lot) : Math.round(Number(percent) * 100)
    return size === null ? [] : { account, size, isPercent: percent !== undefined }
  })
  if (!/[;%]/.test(text) && (parts.length < 2 || shares.length < parts.length)) return null
  const inPercent = shares.filter(({ isPercent }) => isPercent).length
  if (shares.length === 0 || shares.length < parts.length || (inPercent > 0 && inPercent < shares.length))
    return { cause: 'bad-shares', value: typed }
  const sizes = shares.map(({ size }) => size)
  const total = sizes.reduce((sum, size) => sum + size, 0)
  if (inPercent > 0 && total !== WHOLE) return { cause: 'shares-not-100', percent: total / 100 }
  const quantities =
    inPercent > 0
      ? allocateQty(
          qty,
          sizes.map((size) => ({ qty: size })),
          lot,
        )
      : sizes
  return shares.map(({ account }, index) => ({ account, qty: quantities[index] ?? 0 }))
}

/** The form that `parseBlockShares` reads back. */
export function formatBlockShares(shares: readonly BlockShare[]): string {
  const text = shares.map(({ account, qty }) => `${account} ${qty}`).join('; ')
  return shares.length === 1 ? `${text};` : text
}
