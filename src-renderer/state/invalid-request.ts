import { envelope, type Request } from '#shared/protocol/requests'
import { text } from '#shared/text/catalogue'

const MAX_QUOTED: number = 40

/** Which typed value the host's validator refused, in the user's language. Null if no typed value is the cause. */
export function whyInvalid(request: Request): string | null {
  const issue = envelope.safeParse({ serial: 0, request }, { reportInput: true }).error?.issues[0]
  const input: unknown = issue?.input
  if (issue?.code === 'too_big' && typeof input === 'string')
    return text.shell.tooLong(input.length, Number(issue.maximum))
  if (issue?.code === 'too_big' && Array.isArray(input)) return text.shell.tooMany(input.length, Number(issue.maximum))
  if (typeof input !== 'string' && typeof input !== 'number') return null
  return text.shell.unusable(String(input).slice(0, MAX_QUOTED))
}
