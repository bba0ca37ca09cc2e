export const accounts = {
  title: 'Accounts',
  account: 'Account',
  name: 'Name',
  none: 'There are no accounts, so no order is checked against one.',
}
