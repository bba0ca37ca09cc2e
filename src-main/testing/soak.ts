/** How many rounds a seeded test plays: few in `npm test`, and many in `npm run test:soak`. */
export function rounds(quick: number, soak: number): number {
  return process.env.UNCROSS_SOAK ? soak : quick
}
