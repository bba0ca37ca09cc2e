import { expect, test } from '@playwright/test'
import { version } from '../../package.json'
import { uncross } from '../support/launch'

test('every command that the help lists has a help and a version of its own', () => {
  const commands = [...uncross('--help').stdout.matchAll(/^ {2}uncross (\S+)/gm)].map(([, name]) => name)
  expect(commands).toEqual(['run', 'explain', 'review', 'serve', 'lessons', 'check-lesson', 'schema', 'settle'])
  for (const command of commands) {
    expect(uncross(command, '--help')).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(`^uncross ${command}\\s`),
    })
    expect(uncross(command, '--version')).toMatchObject({ status: 0, stdout: `${version}\n` })
    expect(uncross(command, '--nonsense')).toMatchObject({
      status: 2,
      stderr: `Unknown option '--nonsense'. See uncross ${command} --help.\n`,
    })
  }
})

test('a bundled lesson is named in whole or by its number', () => {
  const [name] = uncross('lessons').stdout.split('\n')[3].split(' ')
  expect(name).toBe('lesson:04-no-cancellation')
  expect(uncross('check-lesson', name)).toMatchObject({ status: 0, stdout: uncross('check-lesson', 'lesson:4').stdout })
  expect(uncross('run', 'lesson:99')).toMatchObject({ status: 2, stderr: expect.stringContaining('no such lesson') })
})
