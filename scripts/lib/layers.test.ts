import { expect, test } from 'vitest'
import { importViolations } from './layers.mjs'

function violationsOf(...lines) {
  const imports = lines.map((line) => line.split(' > ')).map(([from, to]) => ({ from, to }))
  return importViolations(imports).map((violation) => violation.split(': ')[1])
}

test('imports may go to an earlier layer, to shared, to assets, and one way between folders', () => {
  expect(
    violationsOf(
      'src-main/host/a.ts > src-main/engine/b.ts',
      'src-main/host/a.ts > src-main/host/seats/c.ts',
      'src-main/host/a.ts > src-main/host/d.ts',
      'src-main/engine/b.ts > shared/text/e.ts',
      'src-main/adapters/f.ts > assets/markets/harbour.yaml',
      'src-renderer/main.tsx > src-renderer/app/g.tsx',
    ),
  ).toEqual([])
})

test.each([
  ['src-main/engine/a.ts > src-main/oms/b.ts', 'engine may not import oms'],
  ['shared/market/a.ts > src-main/engine/b.ts', 'shared may not import src-main'],
  ['src-renderer/app/a.ts > src-main/engine/b.ts', 'src-renderer may not import src-main'],
  ['src-renderer/features/trading/a.ts > src-renderer/features/futures/b.ts', 'one feature may not import another'],
  ['src-main/helpers/a.ts > src-main/engine/b.ts', 'src-main/helpers is not a layer'],
  ['src-main/host/a.ts > src-main/testing/b.ts', 'src-main/testing is not a layer'],
])('%s is refused', (line, violation) => {
  expect(violationsOf(line)).toEqual([violation])
})

test('a cycle of files is found', () => {
  const [a, b, c] = ['a', 'b', 'c'].map((name) => `shared/rules/${name}.ts`)
  expect(violationsOf(`${a} > ${b}`, `${b} > ${c}`, `${c} > ${a}`)).toHaveLength(3)
})

test('a cycle of folders is found at any depth, though no files form one', () => {
  const fix = 'src-main/adapters/fix'
  expect(violationsOf(`${fix}/a.ts > ${fix}/x/y/b.ts`, `${fix}/x/c.ts > ${fix}/d.ts`)).toEqual([
    `${fix}/* and ${fix}/x are in a cycle`,
    `${fix}/x and ${fix}/* are in a cycle`,
  ])
})
