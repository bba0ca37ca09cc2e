import type { Page } from '@playwright/test'

/** The text of everything that is wider than the room it has, or lies outside the window. */
export function clippedText(page: Page) {
  return page.evaluate(() => {
    // A narrow stretch of the timeline drops a label whole, and keeps it as its title.
    const shown = [...document.querySelectorAll<HTMLElement>('body *')].filter(
      (element) =>
        element.checkVisibility() && element.clientWidth > 1 && !element.closest('.unseen, .sliver, .stretch, .chart'),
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
