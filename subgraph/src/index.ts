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
  handleExcused,
  handlePromoted,
  handleReleased,
  handleRSVPCancelled,
  handleRSVPed,
  handleWaitlisted,
  handleWaitlistLeft,
} from './guests'
export {
  handleAccessSet,
  handleCapacityChanged,
  handleCoHostSet,
  handleDetailsEdited,
  handleDoorStaffSet,
  handleEventCreated,
  handleFormSet,
  handleRescheduled,
} from './hosting'
export { handleAnnounced, handleKeyShared, handleNoteSet, handleProfileSet } from './messages'
