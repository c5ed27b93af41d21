// SPDX-License-Identifier: MIT
pragma solidity 0.8.37;

import {IERC20Permit} from "@openzeppelin/contracts/token/ERC20/extensions/IERC20Permit.sol";
import {Closing} from "./Closing.sol";
import {ITurnout} from "./ITurnout.sol";
import {Transfers} from "./Transfers.sol";
import {Waitlist} from "./Waitlist.sol";

/// @notice How guests join, queue, leave and are checked in.
abstract contract Seating is Closing {
    using Waitlist for Waitlist.Queue;

    /// @notice The most waiting guests one call seats, so that a long queue cannot block any call.
    uint256 public constant MAX_PROMOTIONS = 100;

    /// @inheritdoc ITurnout
    mapping(bytes32 id => mapping(address staff => bool)) public isDoorStaff;

    mapping(bytes32 id => Waitlist.Queue) private _waitlists;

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

    /// @dev Never after the cutoff: a guest seated then could no longer cancel.
    function _promote(bytes32 id, EventState storage e, uint256 limit) internal {
        if (e.status != Status.Open || block.timestamp >= e.cutoff) return;
        for (uint256 i; i < limit && e.waiting > 0 && e.seats < e.capacity; ++i) {
            address account = _waitlists[id].first();
            Guest storage guest = _guests[id][account];
            _unqueue(id, e, guest);
            _seat(e, guest);
            emit Promoted(id, account);
        }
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

    /// @dev A failed permit is ignored: anyone who saw it may have submitted it first, and without an
    /// allowance the transfer fails anyway.
    function _usePermit(bytes32 id, Permit calldata p) private nonReentrant {
        EventState storage e = _knownEvent(id);
        if (e.token == Transfers.NATIVE) revert NotAToken(e.token);
        try IERC20Permit(e.token).permit(msg.sender, address(this), e.deposit, p.deadline, p.v, p.r, p.s) {} catch {}
    }

    /// @dev A guest whose deposit is still here.
    function _depositor(bytes32 id, address account) private view returns (Guest storage guest) {
        guest = _guests[id][account];
        bool joined = guest.status == GuestStatus.Waiting || guest.status == GuestStatus.Seated;
        if (!joined || guest.paid) revert NoDeposit(account);
    }

    /// @dev From the cutoff the queue is no longer served, so a free seat is anyone's.
    function _hasSeatForNewcomer(EventState storage e) private view returns (bool) {
        return e.seats < e.capacity && (e.waiting == 0 || block.timestamp >= e.cutoff);
    }
}
