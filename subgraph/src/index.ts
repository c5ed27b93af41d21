export {
  handleCredited,
  handleEventCancelled,
  handleLapsed,
  handlePaidOut,
  handleSettled,
  handleWithdrawn,
} from './closing'
export {
  handleCheckedIn,
  handlePromoted,
  handleReleased,
  handleRSVPCancelled,
  handleRSVPed,
  handleWaitlisted,
  handleWaitlistLeft,
} from './guests'
export {
  handleCapacityChanged,
  handleDetailsEdited,
  handleDoorStaffSet,
  handleEventCreated,
  handleRescheduled,
} from './hosting'
