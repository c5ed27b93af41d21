export const ACCOUNT_TABS = ['upcoming', 'past', 'hosted'] as const

export type AccountTab = (typeof ACCOUNT_TABS)[number]
