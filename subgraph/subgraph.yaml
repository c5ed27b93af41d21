specVersion: 1.2.0
description: Turnout's events, guests, waitlists and payouts
indexerHints:
  # Every page of the app can be viewed at any past block.
  prune: never
schema:
  file: ./schema.graphql
dataSources:
  - kind: ethereum
    name: Turnout
    # `turnout start` and `turnout deploy` fill in the network, address and start block.
    network: localhost
    source:
      abi: Turnout
      address: "0x0000000000000000000000000000000000000000"
      startBlock: 0
    mapping:
      kind: ethereum/events
      apiVersion: 0.0.9
      language: wasm/assemblyscript
      file: ./src/index.ts
      abis:
        - name: Turnout
          file: ./build/Turnout.json
      entities:
        - Event
        - Account
        - RSVP
        - Confirmation
        - WaitlistEntry
        - DoorKeeper
        - Credit
        - Form
        - Note
        - Announcement
        - Profile
        - Activity
      eventHandlers:
        - event: EventCreated(indexed bytes32,indexed address,(address,uint128,address,uint32,(uint64,uint64,uint64)),(string,string,string,string,string,string))
          handler: handleEventCreated
        - event: DetailsEdited(indexed bytes32,(string,string,string,string,string,string))
          handler: handleDetailsEdited
        - event: Rescheduled(indexed bytes32,(uint64,uint64,uint64),uint32)
          handler: handleRescheduled
        - event: CapacityChanged(indexed bytes32,uint32)
          handler: handleCapacityChanged
        - event: DoorStaffSet(indexed bytes32,indexed address,bool)
          handler: handleDoorStaffSet
        - event: RSVPed(indexed bytes32,indexed address)
          handler: handleRSVPed
        - event: RSVPCancelled(indexed bytes32,indexed address)
          handler: handleRSVPCancelled
        - event: Waitlisted(indexed bytes32,indexed address,uint32)
          handler: handleWaitlisted
        - event: WaitlistLeft(indexed bytes32,indexed address)
          handler: handleWaitlistLeft
        - event: Promoted(indexed bytes32,indexed address)
          handler: handlePromoted
        - event: Released(indexed bytes32,indexed address)
          handler: handleReleased
        - event: CheckedIn(indexed bytes32,indexed address)
          handler: handleCheckedIn
        - event: EventCancelled(indexed bytes32)
          handler: handleEventCancelled
        - event: Settled(indexed bytes32,uint256,uint256,uint256)
          handler: handleSettled
        - event: Lapsed(indexed bytes32)
          handler: handleLapsed
        - event: PaidOut(indexed bytes32,indexed address,uint256)
          handler: handlePaidOut
        - event: Credited(indexed bytes32,indexed address,address,uint256)
          handler: handleCredited
        - event: Withdrawn(indexed address,address,address,uint256)
          handler: handleWithdrawn
        # The first contract logs none of these.
        - event: AccessSet(indexed bytes32,uint8,address)
          handler: handleAccessSet
        - event: FormSet(indexed bytes32,(bytes32,bytes32,string,bytes))
          handler: handleFormSet
        - event: CoHostSet(indexed bytes32,indexed address,bool)
          handler: handleCoHostSet
        - event: Excused(indexed bytes32,indexed address)
          handler: handleExcused
        - event: NoteSet(indexed bytes32,indexed address,(bytes32,string,bytes,bytes))
          handler: handleNoteSet
        - event: KeyShared(indexed bytes32,indexed address,bytes)
          handler: handleKeyShared
        - event: Announced(indexed bytes32,indexed address,string,bytes)
          handler: handleAnnounced
        - event: ProfileSet(indexed address,string,string,string)
          handler: handleProfileSet
