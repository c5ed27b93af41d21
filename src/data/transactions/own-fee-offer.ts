import { create } from 'zustand'

export interface OwnFeeOffer {
  /** The transaction's. */
  id: string
  /** Why the sponsor does not pay. */
  reason: string
  answer: (isAccepted: boolean) => void
}

/** Oldest first. The tray shows one at a time. */
export const useOwnFeeOffers = create<{ offers: OwnFeeOffer[] }>(() => ({ offers: [] }))

/** Whether the person chooses to pay the fee that the sponsor will not. */
export function offerOwnFee(id: string, reason: string): Promise<boolean> {
  return new Promise((resolve) => {
    function answer(isAccepted: boolean): void {
      useOwnFeeOffers.setState(({ offers }) => ({ offers: offers.filter((one) => one.id !== id) }))
      resolve(isAccepted)
    }
    useOwnFeeOffers.setState(({ offers }) => ({ offers: [...offers, { id, reason, answer }] }))
  })
}
