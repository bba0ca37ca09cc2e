/** The answer that each client order id got. It is the one duplicate check, for terminals and FIX sessions alike. */
export class Receipts<Answer> {
  private readonly answers: Map<string, Answer> = new Map()

  get(key: string): Answer | undefined {
    return this.answers.get(key)
  }

  /** The first answer stands. */
  add(key: string, answer: Answer): void {
    if (!this.answers.has(key)) this.answers.set(key, answer)
  }
}

/** Journals store this form. */
export function receiptKey(broker: string, clientId: string): string {
  return `${broker} ${clientId}`
}
