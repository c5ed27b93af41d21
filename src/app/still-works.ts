export const STILL_WORKS =
  'Event links, RSVPs, check-ins and refunds still work, straight from the contract.'
