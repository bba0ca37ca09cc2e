import { existsSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'

test.each(['docs/architecture.md', 'docs/contributing.md'])('every path that %s names exists', (page) => {
  const named = [...readFileSync(page, 'utf8').matchAll(/`((?:shared|src-main|src-renderer|scripts)\/[\w./-]+)`/g)]
  expect(named.length).toBeGreaterThan(5)
  expect(named.map(([, path]) => path).filter((path) => !existsSync(path))).toEqual([])
})
