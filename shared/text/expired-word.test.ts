import { afterEach, expect, test } from 'vitest'
import { setLanguage, text } from './catalogue'

afterEach(() => setLanguage('en'))

test.each(['zh-HK', 'zh-CN'])('%s has one word for an expired order', (language) => {
  setLanguage(language)
  const labels = [...JSON.stringify(text).matchAll(/"expired":"([^"]*)"/g)].map(([, label]) => label)
  expect(new Set(labels)).toEqual(new Set(['已失效', '失效']))
})
