// SPDX-License-Identifier: MIT
pragma solidity 0.8.37;

/// @title Turnout: RSVPs with a refundable deposit
/// @notice A guest leaves a deposit and gets it back at the door. There is no owner, upgrade, pause
/// or fee. The one trust assumption is that the host marks attendance honestly: a guest who came but
/// was not checked in forfeits like a no-show.
/// @dev Times are Unix seconds, and "until T" means while `block.timestamp < T`. The zero address
/// stands for the native coin wherever a token is named.
interface ITurnout {
    enum Status {
        None,
        Open,
        Cancelled,
        Settled,
        Lapsed
    }

    enum GuestStatus {
        None,
        Waiting,
        Seated,
        CheckedIn
    }

    /// @param cutoff Cancelling, queueing and promotion stop here. No later than `start`.
    struct Schedule {
        uint64 start;
        uint64 end;
        uint64 cutoff;
    }

    /// @param beneficiary Receives no-show deposits. Zero shares them among the guests who came.
    struct Terms {
        address token;
        uint128 deposit;
        address beneficiary;
        uint32 capacity;
        Schedule schedule;
    }

    /// @notice Logged, never stored. Any bytes are accepted, so readers must treat them as untrusted.
    struct Details {
        string name;
        string description;
        string link;
        string imageURL;
        string location;
        string timeZone;
    }

    /// @notice An ERC-2612 signature that lets this contract take exactly the deposit.
    struct Permit {
        uint256 deadline;
        uint8 v;
        bytes32 r;
        bytes32 s;
    }

    /// @param seats Guests who hold a seat, checked in or not.
    /// @param atRisk Seated guests who would forfeit if the event were settled with a check-in.
    /// @param revision How often the time or place has changed.
    /// @param lastPlace The last waitlist place handed out. Places are never reused.
    /// @param locationHash Tells an edit that moves the event from one that does not.
    struct EventState {
        Status status;
        uint32 capacity;
        uint32 seats;
        uint32 checkedIn;
        uint32 waiting;
        uint32 atRisk;
        uint32 revision;
        uint32 lastPlace;
        uint128 deposit;
        uint40 start;
        uint40 end;
        uint40 cutoff;
        address host;
        bytes12 locationHash;
        address token;
        address beneficiary;
    }

    /// @param revision The event's revision at joining. A guest from an older one cannot forfeit.
    /// @param place The waitlist place while waiting, otherwise zero.
    /// @param paid Whether what the closed event owed this guest has been paid out.
    struct Guest {
        GuestStatus status;
        uint32 revision;
        uint32 place;
        bool paid;
    }

    event EventCreated(bytes32 indexed id, address indexed host, Terms terms, Details details);
    event DetailsEdited(bytes32 indexed id, Details details);
    /// @notice The time or the place changed. For a change of place alone, `schedule` is unchanged.
    event Rescheduled(bytes32 indexed id, Schedule schedule, uint32 revision);
    event CapacityChanged(bytes32 indexed id, uint32 capacity);
    event DoorStaffSet(bytes32 indexed id, address indexed staff, bool allowed);
    event RSVPed(bytes32 indexed id, address indexed guest);
    event RSVPCancelled(bytes32 indexed id, address indexed guest);
    event Waitlisted(bytes32 indexed id, address indexed guest, uint32 place);
    event WaitlistLeft(bytes32 indexed id, address indexed guest);
    event Promoted(bytes32 indexed id, address indexed guest);
    /// @notice The host refunded a seated or waiting guest without recording attendance.
    event Released(bytes32 indexed id, address indexed guest);
    event CheckedIn(bytes32 indexed id, address indexed guest);
    event EventCancelled(bytes32 indexed id);
    /// @param forfeited All no-show deposits together.
    /// @param share What each checked-in guest is owed. Zero if the event names a beneficiary.
    /// @param dust What division left over, which goes to the host.
    event Settled(bytes32 indexed id, uint256 forfeited, uint256 share, uint256 dust);
    event Lapsed(bytes32 indexed id);
    /// @notice A closed event's refund or share left it, as a transfer or, if that failed, a credit.
    event PaidOut(bytes32 indexed id, address indexed guest, uint256 amount);
    /// @notice A transfer failed, so `account` can withdraw the amount instead.
    event Credited(bytes32 indexed id, address indexed account, address token, uint256 amount);
    event Withdrawn(address indexed account, address token, address to, uint256 amount);

    error EventExists(bytes32 id);
    error UnknownEvent(bytes32 id);
    /// @notice The event has been cancelled, settled or has lapsed.
    error EventClosed(Status status);
    /// @notice Nothing is owed until the event is cancelled, settled or has lapsed.
    error EventStillOpen();
    error NotHost(address caller);
    error NotDoorStaff(address caller);
    /// @notice The time is so far off that it must be in milliseconds.
    error TimeNotInSeconds(uint64 time);
    error StartInPast(uint64 start);
    error EndInPast(uint64 end);
    error EndNotAfterStart(uint64 start, uint64 end);
    error EventTooLong(uint64 duration);
    error CutoffAfterStart(uint64 cutoff, uint64 start);
    error ScheduleUnchanged();
    error ZeroCapacity();
    error CapacityBelowSeats(uint32 capacity, uint32 seats);
    error TextTooLong(string field, uint256 length, uint256 limit);
    /// @notice There is no contract at the token's address.
    error NotAToken(address token);
    /// @notice Money sent to this address would be lost.
    error InvalidRecipient(address recipient);
    error EventStarted(uint64 start);
    error EventEnded(uint64 end);
    error CutoffPassed(uint64 cutoff);
    /// @notice No seat is free, or the free ones belong to the waitlist.
    error EventFull();
    error AlreadyJoined(address guest);
    /// @notice The address has no deposit in this event.
    error NoDeposit(address guest);
    error WrongValue(uint256 sent, uint256 expected);
    /// @notice The token delivered another amount than the deposit, as one that takes a fee does.
    error WrongAmountReceived(uint256 received, uint256 expected);
    error TooEarlyToSettle(uint256 opensAt);
    error TooEarlyToLapse(uint256 lapsesAt);
    /// @notice The gas left would not give a recipient its full allowance.
    error NotEnoughGas(uint256 left, uint256 needed);
    error NoCredit(address token);
    error WithdrawalFailed(address to);

    /// @notice Creates an event hosted by the caller. Token, deposit and beneficiary never change.
    /// @param salt Chosen by the client, which so knows the id beforehand. It cannot be used twice.
    function createEvent(bytes32 salt, Terms calldata terms, Details calldata details) external returns (bytes32 id);

    /// @notice Replaces the details. Host only. A new location counts as a reschedule.
    function editDetails(bytes32 id, Details calldata details) external;

    /// @notice Changes the times, until the end. Host only. Whoever has joined so far can no longer
    /// forfeit and may leave at any time. An event under way may keep its start.
    function reschedule(bytes32 id, Schedule calldata schedule) external;

    /// @notice Changes the capacity, never below the seats taken. Host only.
    function setCapacity(bytes32 id, uint32 capacity) external;

    /// @notice Hands free seats to the waitlist, until the cutoff. Anyone may call it. It is needed
    /// only when more seats opened at once than `MAX_PROMOTIONS`; newcomers cannot take them meanwhile.
    function fillSeats(bytes32 id) external;

    /// @notice Lets `staff` check guests in, and nothing else. Host only.
    function setDoorStaff(bytes32 id, address staff, bool allowed) external;

    /// @notice Takes a seat, until the start, for exactly the deposit.
    function rsvp(bytes32 id) external payable;

    /// @notice `rsvp` with the allowance given by signature.
    function rsvpWithPermit(bytes32 id, Permit calldata permit) external;

    /// @notice Queues with the deposit, until the cutoff. If a seat is free by now, takes the seat.
    function joinWaitlist(bytes32 id) external payable;

    /// @notice `joinWaitlist` with the allowance given by signature.
    function joinWaitlistWithPermit(bytes32 id, Permit calldata permit) external;

    /// @notice Gives up a seat or waitlist place for a full refund. A seat can be given up until the
    /// cutoff; a waitlist place, or a seat taken before a reschedule, at any time.
    function cancelRsvp(bytes32 id) external;

    /// @notice Records attendance and returns the deposits. Host or door staff only. Addresses
    /// without a seat, or already checked in, are skipped.
    function checkIn(bytes32 id, address[] calldata guests) external;

    /// @notice Refunds a seated or waiting guest without recording attendance. Host only.
    function release(bytes32 id, address guest) external;

    /// @notice Calls the event off, so that every deposit still held is owed back. Host only.
    function cancelEvent(bytes32 id) external;

    /// @notice Forfeits the no-shows' deposits, from `SETTLE_DELAY` after the end until the event
    /// lapses. Host only. If nobody was checked in, nobody forfeits.
    function settle(bytes32 id) external;

    /// @notice Logs that the event went unsettled for `LAPSE_DELAY` after its end. Anyone may call it,
    /// and `payOut` does so by itself.
    function lapse(bytes32 id) external;

    /// @notice Sends each address what the closed event owes it, skipping those owed nothing. Anyone
    /// may call it. A transfer that fails becomes a credit.
    function payOut(bytes32 id, address[] calldata guests) external;

    /// @notice Sends the caller's whole credit in `token` to `to`. Credits never expire, but one that
    /// belongs to a contract unable to make this call stays here for good.
    function withdraw(address token, address to) external;

    function eventId(address host, bytes32 salt) external view returns (bytes32);

    /// @notice The status is `None` for an unknown id, and `Lapsed` on time whether logged or not.
    function getEvent(bytes32 id) external view returns (EventState memory);

    function getGuest(bytes32 id, address guest) external view returns (Guest memory);

    /// @notice What `payOut` would send `guest` now.
    function owed(bytes32 id, address guest) external view returns (uint256);

    function isDoorStaff(bytes32 id, address staff) external view returns (bool);

    function credits(address account, address token) external view returns (uint256);
}
