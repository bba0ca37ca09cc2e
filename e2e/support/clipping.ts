import type { Page } from '@playwright/test'

/** The text of everything that is wider than the room it has, or lies outside the window. */
export function clippedText(page: Page) {
  return page.evaluate(() => {
    // A narrow stretch of the timeline drops a label whole, and keeps it as its title.
    const shown = [...document.querySelectorAll<HTMLElement>('body *')].filter(
      (element) =>
        element.checkVisibility() &&
        element.clientWidth > 1 &&
        !element.closest('.visually-hidden, .sliver, .stretch, .chart'),
    )
    const cut = shown.filter((element) => {
      const spills =
        element.scrollWidth > element.clientWidth + 1 || element.getBoundingClientRect().right > innerWidth + 1
      // The status line is a digest of Messages, and says so.
      return spills && !element.matches('input, output')
    })
    return cut
      .filter((element) => !cut.some((other) => other !== element && element.contains(other)))
      .map(({ textContent }) => textContent)
  })
}

/** Figures that run into their neighbour, or that the side of a panel or table cuts through. */
export function cutFigures(page: Page) {
  return page.evaluate(() =>
    [...document.querySelectorAll<HTMLElement>('.pane :is(td, dd, li)')]
      .filter((cell) => {
        if (!cell.checkVisibility() || !/^[\d,.]+$/.test(cell.textContent)) return false
        const range = document.createRange()
        range.selectNodeContents(cell)
        const { left, right } = range.getBoundingClientRect()
        const frame = cell.closest('.data-table, .broker-queue, .pane').getBoundingClientRect()
        const isScrolledAway = cell.matches('.broker-queue li') && left >= frame.right - 5
        return right > cell.getBoundingClientRect().right + 1 || (right > frame.right + 1 && !isScrolledAway)
      })
      .map((cell) => `${cell.closest('[role=region]')?.ariaLabel}: ${cell.textContent}`),
  )
}
