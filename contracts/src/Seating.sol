// SPDX-License-Identifier: MIT
pragma solidity 0.8.37;

import {Closing} from "./Closing.sol";
import {ITurnout} from "./ITurnout.sol";
import {ITurnoutV2} from "./ITurnoutV2.sol";
import {Waitlist} from "./Waitlist.sol";

/// @notice How guests get a seat from the queue, leave and are checked in.
abstract contract Seating is Closing {
    using Waitlist for Waitlist.Queue;

    /// @notice The most waiting guests one call seats, so that a long queue cannot block any call.
    uint256 public constant MAX_PROMOTIONS = 100;

    /// @notice A guest's revision that no event reaches, so that the guest cannot forfeit.
    uint32 public constant EXCUSED = type(uint32).max;

    /// @inheritdoc ITurnout
    mapping(bytes32 id => mapping(address staff => bool)) public isDoorStaff;

    /// @dev Empty under approval: requests are answered in any order, and linking one costs 32,000 gas.
    mapping(bytes32 id => Waitlist.Queue) private _waitlists;

    /// @inheritdoc ITurnout
    function cancelRsvp(bytes32 id) external nonReentrant {
        Record storage e = _knownEvent(id);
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
        Record storage e = _hostedEvent(id);
        _depositor(id, guest);

        emit Released(id, guest);
        _removeAndRefund(id, e, guest);
    }

    /// @inheritdoc ITurnoutV2
    function decline(bytes32 id, address[] calldata guests) external nonReentrant {
        Record storage e = _hostedEvent(id);
        for (uint256 i; i < guests.length; ++i) {
            if (_guests[id][guests[i]].status != GuestStatus.Waiting) continue;
            emit Released(id, guests[i]);
            _removeAndRefund(id, e, guests[i]);
        }
    }

    /// @inheritdoc ITurnoutV2
    function admit(bytes32 id, address[] calldata guests) external nonReentrant {
        Record storage e = _hostedEvent(id);
        bool isLate = block.timestamp >= e.cutoff;
        if (!isLate && e.access != Access.Approval) revert TooEarlyToAdmit(e.cutoff);

        for (uint256 i; i < guests.length; ++i) {
            Guest storage guest = _guests[id][guests[i]];
            if (guest.status != GuestStatus.Waiting) continue;
            if (e.seats >= e.capacity) revert EventFull();
            if (isLate) {
                guest.revision = EXCUSED;
                emit Excused(id, guests[i]);
            }
            _seatFromQueue(id, e, guests[i]);
        }
    }

    /// @inheritdoc ITurnout
    function fillSeats(bytes32 id) external nonReentrant {
        Record storage e = _openEvent(id);
        if (block.timestamp >= e.cutoff) revert CutoffPassed(e.cutoff);
        _promote(id, e, MAX_PROMOTIONS);
    }

    /// @inheritdoc ITurnout
    function setDoorStaff(bytes32 id, address staff, bool allowed) external nonReentrant {
        _hostedEvent(id);
        isDoorStaff[id][staff] = allowed;
        emit DoorStaffSet(id, staff, allowed);
    }

    /// @inheritdoc ITurnout
    function checkIn(bytes32 id, address[] calldata guests) external nonReentrant {
        Record storage e = _openEvent(id);
        if (!_isHost(id, e) && !isDoorStaff[id][msg.sender]) revert NotDoorStaff(msg.sender);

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

    /// @dev Never after the cutoff: a guest seated then could no longer cancel.
    function _promote(bytes32 id, Record storage e, uint256 limit) internal {
        if (e.status != Status.Open || block.timestamp >= e.cutoff) return;
        if (e.access == Access.Approval) return;
        for (uint256 i; i < limit && e.waiting > 0 && e.seats < e.capacity; ++i) {
            _seatFromQueue(id, e, _waitlists[id].first());
        }
    }

    function _seat(Record storage e, Guest storage guest) internal {
        guest.status = GuestStatus.Seated;
        e.seats++;
        if (_isAtRisk(e, guest)) e.atRisk++;
    }

    function _queue(bytes32 id, Record storage e, Guest storage guest) internal {
        uint32 place = ++e.lastPlace;
        e.waiting++;
        guest.status = GuestStatus.Waiting;
        guest.place = place;
        if (e.access != Access.Approval) _waitlists[id].append(place, msg.sender);
        emit Waitlisted(id, msg.sender, place);
    }

    function _seatFromQueue(bytes32 id, Record storage e, address account) private {
        Guest storage guest = _guests[id][account];
        _unqueue(id, e, guest);
        _seat(e, guest);
        emit Promoted(id, account);
    }

    function _unqueue(bytes32 id, Record storage e, Guest storage guest) private {
        if (e.access != Access.Approval) _waitlists[id].remove(guest.place);
        guest.place = 0;
        e.waiting--;
    }

    function _removeAndRefund(bytes32 id, Record storage e, address account) private {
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

    /// @dev A guest whose deposit is still here.
    function _depositor(bytes32 id, address account) private view returns (Guest storage guest) {
        guest = _guests[id][account];
        bool joined = guest.status == GuestStatus.Waiting || guest.status == GuestStatus.Seated;
        if (!joined || guest.paid) revert NoDeposit(account);
    }
}
