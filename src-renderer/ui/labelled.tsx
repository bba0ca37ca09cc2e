import type { ReactNode } from 'react'
import { LANGUAGE_NAMES, LANGUAGES, type Language } from '#shared/market/language'
import type { ValueKind } from '#shared/protocol/problem'
import { text } from '#shared/text/catalogue'

interface Labelled<T> {
  readonly label: string
  readonly value: T
  onChange(value: NoInfer<T>): void
}

export function TextField({
  label,
  value,
  placeholder,
  onChange,
}: Labelled<string> & { readonly placeholder?: string }): ReactNode {
  return (
    <label>
      {label}
      <input placeholder={placeholder} value={value} onChange={({ target }) => onChange(target.value)} />
    </label>
  )
}

/** Draws the text fields of one form, by their names. */
export function textFieldsOf<Form extends object>(
  form: Form,
  onChange: (form: Form) => void,
): (name: TextIn<Form>, label: string, placeholder?: string) => ReactNode {
  return (name, label, placeholder) => (
    <TextField
      label={label}
      placeholder={placeholder}
      value={String(form[name])}
      onChange={(value) => onChange({ ...form, [name]: value })}
    />
  )
}

type TextIn<Form> = { [Name in keyof Form]: string extends Form[Name] ? Name : never }[keyof Form]

interface Selecting<T> extends Labelled<T> {
  readonly choices: readonly T[]
  nameOf(choice: T): string
}

/** Its label is for screen readers. */
export function Select<T extends string>({ label, value, choices, nameOf, onChange }: Selecting<T>): ReactNode {
  return (
    <select aria-label={label} value={value} onChange={({ target }) => onChange(target.value as T)}>
      {choices.map((choice) => (
        <option key={choice} value={choice}>
          {nameOf(choice)}
        </option>
      ))}
    </select>
  )
}

export function SelectField<T extends string>(props: Selecting<T>): ReactNode {
  return (
    // biome-ignore lint/a11y/noLabelWithoutControl: Select is the control
    <label>
      {props.label}
      <Select {...props} />
    </label>
  )
}

export function Failure({ children }: { readonly children: string | null }): ReactNode {
  return (
    children && (
      <p className="bad" role="alert">
        {children}
      </p>
    )
  )
}

export function CheckField({ label, value, onChange }: Labelled<boolean>): ReactNode {
  return (
    <label className="check-field">
      <input type="checkbox" checked={value} onChange={({ target }) => onChange(target.checked)} />
      {label}
    </label>
  )
}

export function wrongValue(field: string, value: string, wanted: ValueKind): string {
  return text.problem({ cause: 'wrong-value', field, value, wanted })
}

export function LanguageSelect(props: Labelled<Language>): ReactNode {
  return <Select {...props} choices={LANGUAGES} nameOf={(each) => LANGUAGE_NAMES[each]} />
}
