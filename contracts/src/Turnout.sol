// SPDX-License-Identifier: MIT
pragma solidity 0.8.37;

import {IERC20Permit} from "@openzeppelin/contracts/token/ERC20/extensions/IERC20Permit.sol";
import {Multicall} from "@openzeppelin/contracts/utils/Multicall.sol";
import {ReentrancyGuard} from "@openzeppelin/contracts/utils/ReentrancyGuard.sol";
import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";
import {ITurnout} from "./ITurnout.sol";
import {Limits} from "./Limits.sol";
import {Transfers} from "./Transfers.sol";
import {Waitlist} from "./Waitlist.sol";

/// @title Turnout
/// @notice Holds RSVP deposits. Guests trust the host to mark attendance honestly, and nothing else.
/// @dev Every function that writes is non-reentrant, so a wallet or token that gets control during a
/// transfer can change nothing. `multicall` is not payable, so it cannot count one payment twice.
contract Turnout is ITurnout, Multicall, ReentrancyGuard {
    using SafeCast for uint256;
    using Waitlist for Waitlist.Queue;

    /// @notice Time after the end for missed check-ins and offline doors to catch up.
    uint256 public constant SETTLE_DELAY = 24 hours;
    /// @notice Time after the end at which an unsettled event owes every deposit back.
    uint256 public constant LAPSE_DELAY = 14 days;
    /// @notice The most waiting guests one call seats, so that a long queue cannot block any call.
    uint256 public constant MAX_PROMOTIONS = 100;

    /// @inheritdoc ITurnout
    mapping(bytes32 id => mapping(address staff => bool)) public isDoorStaff;
    /// @inheritdoc ITurnout
    mapping(address account => mapping(address token => uint256)) public credits;

    mapping(bytes32 id => EventState) private _events;
    mapping(bytes32 id => mapping(address guest => Guest)) private _guests;
    mapping(bytes32 id => Waitlist.Queue) private _waitlists;

    // Hosting

    /// @inheritdoc ITurnout
    function createEvent(bytes32 salt, Terms calldata terms, Details calldata details)
        external
        nonReentrant
        returns (bytes32 id)
    {
        id = eventId(msg.sender, salt);
        EventState storage e = _events[id];
        if (e.status != Status.None) revert EventExists(id);
        Limits.checkSchedule(terms.schedule);
        Limits.checkDetails(details);
        if (terms.schedule.start <= block.timestamp) revert StartInPast(terms.schedule.start);
        if (terms.capacity == 0) revert ZeroCapacity();
        if (terms.token != Transfers.NATIVE && terms.token.code.length == 0) revert NotAToken(terms.token);
        if (terms.beneficiary == address(this)) revert InvalidRecipient(terms.beneficiary);

        e.status = Status.Open;
        e.capacity = terms.capacity;
        e.deposit = terms.deposit;
        _storeSchedule(e, terms.schedule);
        e.host = msg.sender;
        e.locationHash = _locationHash(details);
        e.token = terms.token;
        e.beneficiary = terms.beneficiary;
        emit EventCreated(id, msg.sender, terms, details);
    }

    /// @inheritdoc ITurnout
    function editDetails(bytes32 id, Details calldata details) external nonReentrant {
        EventState storage e = _knownEvent(id);
        if (msg.sender != e.host) revert NotHost(msg.sender);
        Limits.checkDetails(details);
        emit DetailsEdited(id, details);

        bytes12 locationHash = _locationHash(details);
        if (locationHash == e.locationHash) return;
        _requireReschedulable(id);
        e.locationHash = locationHash;
        _startRevision(id, e);
    }

    /// @inheritdoc ITurnout
    function reschedule(bytes32 id, Schedule calldata schedule) external nonReentrant {
        EventState storage e = _requireReschedulable(id);
        Limits.checkSchedule(schedule);
        if (schedule.start == e.start) {
            if (schedule.end == e.end && schedule.cutoff == e.cutoff) revert ScheduleUnchanged();
        } else if (schedule.start <= block.timestamp) {
            revert StartInPast(schedule.start);
        }

        _storeSchedule(e, schedule);
        _startRevision(id, e);
        // A later cutoff reopens the queue, which has first claim on seats freed since the old one.
        _promote(id, e, MAX_PROMOTIONS);
    }

    /// @inheritdoc ITurnout
    function setCapacity(bytes32 id, uint32 capacity) external nonReentrant {
        EventState storage e = _hostedEvent(id);
        if (capacity == 0) revert ZeroCapacity();
        if (capacity < e.seats) revert CapacityBelowSeats(capacity, e.seats);

        e.capacity = capacity;
        emit CapacityChanged(id, capacity);
        _promote(id, e, MAX_PROMOTIONS);
    }

    /// @inheritdoc ITurnout
    function fillSeats(bytes32 id) external nonReentrant {
        EventState storage e = _openEvent(id);
        if (block.timestamp >= e.cutoff) revert CutoffPassed(e.cutoff);
        _promote(id, e, MAX_PROMOTIONS);
    }

    /// @inheritdoc ITurnout
    function setDoorStaff(bytes32 id, address staff, bool allowed) external nonReentrant {
        _hostedEvent(id);
        isDoorStaff[id][staff] = allowed;
        emit DoorStaffSet(id, staff, allowed);
    }

    // Joining and leaving

    /// @inheritdoc ITurnout
    function rsvp(bytes32 id) public payable nonReentrant {
        EventState storage e = _openEvent(id);
        if (block.timestamp >= e.start) revert EventStarted(e.start);
        Guest storage guest = _newGuest(id, e);
        if (!_hasSeatForNewcomer(e)) revert EventFull();

        _seat(e, guest);
        emit RSVPed(id, msg.sender);
        Transfers.pull(e.token, e.deposit);
    }

    /// @inheritdoc ITurnout
    function rsvpWithPermit(bytes32 id, Permit calldata permit) external {
        _usePermit(id, permit);
        rsvp(id);
    }

    /// @inheritdoc ITurnout
    function joinWaitlist(bytes32 id) public payable nonReentrant {
        EventState storage e = _openEvent(id);
        if (block.timestamp >= e.cutoff) revert CutoffPassed(e.cutoff);
        Guest storage guest = _newGuest(id, e);

        if (_hasSeatForNewcomer(e)) {
            _seat(e, guest);
            emit RSVPed(id, msg.sender);
        } else {
            uint32 place = ++e.lastPlace;
            e.waiting++;
            guest.status = GuestStatus.Waiting;
            guest.place = place;
            _waitlists[id].append(place, msg.sender);
            emit Waitlisted(id, msg.sender, place);
        }
        Transfers.pull(e.token, e.deposit);
    }

    /// @inheritdoc ITurnout
    function joinWaitlistWithPermit(bytes32 id, Permit calldata permit) external {
        _usePermit(id, permit);
        joinWaitlist(id);
    }

    /// @inheritdoc ITurnout
    function cancelRsvp(bytes32 id) external nonReentrant {
        EventState storage e = _knownEvent(id);
        Guest storage guest = _depositor(id, msg.sender);
        if (_isAtRisk(e, guest)) {
            _openEvent(id);
            if (block.timestamp >= e.cutoff) revert CutoffPassed(e.cutoff);
        }

        if (guest.status == GuestStatus.Waiting) emit WaitlistLeft(id, msg.sender);
        else emit RSVPCancelled(id, msg.sender);
        _removeAndRefund(id, e, msg.sender);
    }

    /// @inheritdoc ITurnout
    function release(bytes32 id, address guest) external nonReentrant {
        EventState storage e = _hostedEvent(id);
        _depositor(id, guest);

        emit Released(id, guest);
        _removeAndRefund(id, e, guest);
    }

    /// @inheritdoc ITurnout
    function checkIn(bytes32 id, address[] calldata guests) external nonReentrant {
        EventState storage e = _openEvent(id);
        if (msg.sender != e.host && !isDoorStaff[id][msg.sender]) revert NotDoorStaff(msg.sender);

        for (uint256 i; i < guests.length; ++i) {
            Guest storage guest = _guests[id][guests[i]];
            if (guest.status != GuestStatus.Seated) continue;
            if (_isAtRisk(e, guest)) e.atRisk--;
            e.checkedIn++;
            guest.status = GuestStatus.CheckedIn;
            emit CheckedIn(id, guests[i]);
            _pay(id, e, guests[i], e.deposit);
        }
    }

    // Closing and paying out

    /// @inheritdoc ITurnout
    function cancelEvent(bytes32 id) external nonReentrant {
        _hostedEvent(id).status = Status.Cancelled;
        emit EventCancelled(id);
    }

    /// @inheritdoc ITurnout
    function settle(bytes32 id) external nonReentrant {
        EventState storage e = _hostedEvent(id);
        if (block.timestamp < e.end + SETTLE_DELAY) revert TooEarlyToSettle(e.end + SETTLE_DELAY);

        e.status = Status.Settled;
        uint256 forfeited = _forfeited(e);
        if (e.beneficiary != address(0)) {
            emit Settled(id, forfeited, 0, 0);
            _pay(id, e, e.beneficiary, forfeited);
        } else {
            uint256 share = _share(e);
            uint256 dust = forfeited - share * e.checkedIn;
            emit Settled(id, forfeited, share, dust);
            _pay(id, e, e.host, dust);
        }
    }

    /// @inheritdoc ITurnout
    function lapse(bytes32 id) external nonReentrant {
        EventState storage e = _knownEvent(id);
        if (e.status != Status.Open) revert EventClosed(e.status);
        if (_status(e) != Status.Lapsed) revert TooEarlyToLapse(e.end + LAPSE_DELAY);
        _recordLapse(id, e);
    }

    /// @inheritdoc ITurnout
    function payOut(bytes32 id, address[] calldata guests) external nonReentrant {
        EventState storage e = _knownEvent(id);
        if (_status(e) == Status.Open) revert EventStillOpen();
        if (e.status == Status.Open) _recordLapse(id, e);

        for (uint256 i; i < guests.length; ++i) {
            uint256 amount = owed(id, guests[i]);
            if (amount == 0) continue;
            _guests[id][guests[i]].paid = true;
            emit PaidOut(id, guests[i], amount);
            _pay(id, e, guests[i], amount);
        }
    }

    /// @inheritdoc ITurnout
    function withdraw(address token, address to) external nonReentrant {
        if (to == address(0) || to == address(this)) revert InvalidRecipient(to);
        uint256 amount = credits[msg.sender][token];
        if (amount == 0) revert NoCredit(token);

        credits[msg.sender][token] = 0;
        emit Withdrawn(msg.sender, token, to, amount);
        Transfers.send(token, to, amount);
    }

    // Reading

    /// @inheritdoc ITurnout
    function eventId(address host, bytes32 salt) public view returns (bytes32) {
        return keccak256(abi.encode(block.chainid, address(this), host, salt));
    }

    /// @inheritdoc ITurnout
    function getEvent(bytes32 id) external view returns (EventState memory state) {
        state = _events[id];
        state.status = _status(_events[id]);
    }

    /// @inheritdoc ITurnout
    function getGuest(bytes32 id, address guest) external view returns (Guest memory) {
        return _guests[id][guest];
    }

    /// @inheritdoc ITurnout
    function owed(bytes32 id, address account) public view returns (uint256) {
        EventState storage e = _events[id];
        Guest storage guest = _guests[id][account];
        Status status = _status(e);
        if (status == Status.Open || guest.status == GuestStatus.None || guest.paid) return 0;

        bool settled = status == Status.Settled;
        if (guest.status == GuestStatus.CheckedIn) return settled ? _share(e) : 0;
        bool forfeits = settled && e.checkedIn > 0 && _isAtRisk(e, guest);
        return forfeits ? 0 : e.deposit;
    }

    // State changes

    function _storeSchedule(EventState storage e, Schedule calldata schedule) private {
        e.start = uint256(schedule.start).toUint40();
        e.end = uint256(schedule.end).toUint40();
        e.cutoff = uint256(schedule.cutoff).toUint40();
    }

    /// @dev Frees everyone who has joined from forfeiting, without touching any of them.
    function _startRevision(bytes32 id, EventState storage e) private {
        e.atRisk = 0;
        emit Rescheduled(id, Schedule({start: e.start, end: e.end, cutoff: e.cutoff}), ++e.revision);
    }

    function _newGuest(bytes32 id, EventState storage e) private returns (Guest storage guest) {
        guest = _guests[id][msg.sender];
        if (guest.status != GuestStatus.None) revert AlreadyJoined(msg.sender);
        guest.revision = e.revision;
    }

    function _seat(EventState storage e, Guest storage guest) private {
        guest.status = GuestStatus.Seated;
        e.seats++;
        if (_isAtRisk(e, guest)) e.atRisk++;
    }

    function _unqueue(bytes32 id, EventState storage e, Guest storage guest) private {
        _waitlists[id].remove(guest.place);
        guest.place = 0;
        e.waiting--;
    }

    /// @dev Never after the cutoff: a guest seated then could no longer cancel.
    function _promote(bytes32 id, EventState storage e, uint256 limit) private {
        if (e.status != Status.Open || block.timestamp >= e.cutoff) return;
        for (uint256 i; i < limit && e.waiting > 0 && e.seats < e.capacity; ++i) {
            address account = _waitlists[id].first();
            Guest storage guest = _guests[id][account];
            _unqueue(id, e, guest);
            _seat(e, guest);
            emit Promoted(id, account);
        }
    }

    function _removeAndRefund(bytes32 id, EventState storage e, address account) private {
        Guest storage guest = _guests[id][account];
        if (guest.status == GuestStatus.Waiting) {
            _unqueue(id, e, guest);
        } else {
            if (_isAtRisk(e, guest)) e.atRisk--;
            e.seats--;
            _promote(id, e, 1);
        }
        delete _guests[id][account];
        _pay(id, e, account, e.deposit);
    }

    function _recordLapse(bytes32 id, EventState storage e) private {
        e.status = Status.Lapsed;
        emit Lapsed(id);
    }

    function _pay(bytes32 id, EventState storage e, address to, uint256 amount) private {
        if (amount == 0 || Transfers.tryPush(e.token, to, amount)) return;
        credits[to][e.token] += amount;
        emit Credited(id, to, e.token, amount);
    }

    /// @dev A failed permit is ignored: anyone who saw it may have submitted it first, and without an
    /// allowance the transfer fails anyway.
    function _usePermit(bytes32 id, Permit calldata p) private nonReentrant {
        EventState storage e = _knownEvent(id);
        if (e.token == Transfers.NATIVE) revert NotAToken(e.token);
        try IERC20Permit(e.token).permit(msg.sender, address(this), e.deposit, p.deadline, p.v, p.r, p.s) {} catch {}
    }

    // Checks and sums

    function _knownEvent(bytes32 id) private view returns (EventState storage e) {
        e = _events[id];
        if (e.status == Status.None) revert UnknownEvent(id);
    }

    function _openEvent(bytes32 id) private view returns (EventState storage e) {
        e = _knownEvent(id);
        Status status = _status(e);
        if (status != Status.Open) revert EventClosed(status);
    }

    function _hostedEvent(bytes32 id) private view returns (EventState storage e) {
        e = _openEvent(id);
        if (msg.sender != e.host) revert NotHost(msg.sender);
    }

    function _requireReschedulable(bytes32 id) private view returns (EventState storage e) {
        e = _hostedEvent(id);
        if (block.timestamp >= e.end) revert EventEnded(e.end);
    }

    /// @dev A guest whose deposit is still here.
    function _depositor(bytes32 id, address account) private view returns (Guest storage guest) {
        guest = _guests[id][account];
        bool joined = guest.status == GuestStatus.Waiting || guest.status == GuestStatus.Seated;
        if (!joined || guest.paid) revert NoDeposit(account);
    }

    function _status(EventState storage e) private view returns (Status) {
        return e.status == Status.Open && block.timestamp >= e.end + LAPSE_DELAY ? Status.Lapsed : e.status;
    }

    /// @dev From the cutoff the queue is no longer served, so a free seat is anyone's.
    function _hasSeatForNewcomer(EventState storage e) private view returns (bool) {
        return e.seats < e.capacity && (e.waiting == 0 || block.timestamp >= e.cutoff);
    }

    function _isAtRisk(EventState storage e, Guest storage guest) private view returns (bool) {
        return guest.status == GuestStatus.Seated && guest.revision == e.revision;
    }

    /// @dev `atRisk` and `checkedIn` cannot change once the event is settled, so neither can this.
    function _forfeited(EventState storage e) private view returns (uint256) {
        return e.checkedIn == 0 ? 0 : uint256(e.atRisk) * e.deposit;
    }

    function _share(EventState storage e) private view returns (uint256) {
        return e.checkedIn == 0 || e.beneficiary != address(0) ? 0 : _forfeited(e) / e.checkedIn;
    }

    /// @dev Twelve bytes fit beside the host. They guard against oversight; a dishonest host has
    /// easier ways than a collision.
    function _locationHash(Details calldata details) private pure returns (bytes12) {
        return bytes12(keccak256(bytes(details.location)));
    }
}
