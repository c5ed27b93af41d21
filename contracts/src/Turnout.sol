// SPDX-License-Identifier: MIT
pragma solidity 0.8.37;

import {Multicall} from "@openzeppelin/contracts/utils/Multicall.sol";
import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";
import {ITurnout} from "./ITurnout.sol";
import {ITurnoutV2} from "./ITurnoutV2.sol";
import {Joining} from "./Joining.sol";
import {Limits} from "./Limits.sol";
import {Transfers} from "./Transfers.sol";

/// @title Turnout
/// @notice Holds RSVP deposits. Guests trust the host to mark attendance honestly, and nothing else.
/// @dev One line of inheritance, with no overrides: `Records`, `Closing`, `Seating`, `Messages`,
/// `Joining`, and here the host's terms. Every function that writes is non-reentrant, so a wallet or
/// token that gets control during a transfer can change nothing. `multicall` is not payable, so it
/// cannot count one payment twice.
contract Turnout is Joining, Multicall {
    using SafeCast for uint256;

    /// @inheritdoc ITurnout
    function createEvent(bytes32 salt, Terms calldata terms, Details calldata details)
        external
        nonReentrant
        returns (bytes32 id)
    {
        return _create(salt, terms, details);
    }

    /// @inheritdoc ITurnoutV2
    function createEventWithForm(
        bytes32 salt,
        Terms calldata terms,
        Details calldata details,
        Access access,
        address invitation,
        Form calldata form
    ) external nonReentrant returns (bytes32 id) {
        id = _create(salt, terms, details);
        Record storage e = _events[id];
        if (access != Access.Open) {
            e.access = access;
            if (access == Access.Invitation) e.invitation = invitation;
            emit AccessSet(id, access, e.invitation);
        }
        _logForm(id, e, form);
        if (form.place.length > 0) e.placeHash = _placeHash(form);
    }

    /// @inheritdoc ITurnout
    function editDetails(bytes32 id, Details calldata details) external nonReentrant {
        Record storage e = _knownEvent(id);
        _requireHost(id, e);
        Limits.checkDetails(details);
        e.detailsAt = block.timestamp.toUint40();
        emit DetailsEdited(id, details);

        bytes12 locationHash = _locationHash(details);
        if (locationHash == e.locationHash) return;
        _requireReschedulable(id);
        e.locationHash = locationHash;
        _startRevision(id, e);
    }

    /// @inheritdoc ITurnoutV2
    function setForm(bytes32 id, Form calldata form) external nonReentrant {
        Record storage e = _hostedEvent(id);
        _logForm(id, e, form);

        bytes12 placeHash = _placeHash(form);
        if (placeHash == e.placeHash) return;
        _requireReschedulable(id);
        e.placeHash = placeHash;
        _startRevision(id, e);
    }

    /// @inheritdoc ITurnoutV2
    function replaceInvitation(bytes32 id, address invitation) external nonReentrant {
        Record storage e = _hostedEvent(id);
        if (e.access != Access.Invitation) revert WrongAccess(e.access);
        e.invitation = invitation;
        e.replacements++;
        emit AccessSet(id, Access.Invitation, invitation);
    }

    /// @inheritdoc ITurnoutV2
    function setCoHost(bytes32 id, address account, bool allowed) external nonReentrant {
        if (msg.sender != _knownEvent(id).host) revert NotHost(msg.sender);
        isCoHost[id][account] = allowed;
        emit CoHostSet(id, account, allowed);
    }

    /// @inheritdoc ITurnout
    function reschedule(bytes32 id, Schedule calldata schedule) external nonReentrant {
        Record storage e = _requireReschedulable(id);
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
        Record storage e = _hostedEvent(id);
        if (capacity == 0) revert ZeroCapacity();
        if (capacity < e.seats) revert CapacityBelowSeats(capacity, e.seats);

        e.capacity = capacity;
        emit CapacityChanged(id, capacity);
        _promote(id, e, MAX_PROMOTIONS);
    }

    function _create(bytes32 salt, Terms calldata terms, Details calldata details) private returns (bytes32 id) {
        id = eventId(msg.sender, salt);
        Record storage e = _events[id];
        if (e.status != Status.None) revert EventExists(id);
        Limits.checkSchedule(terms.schedule);
        Limits.checkDetails(details);
        if (terms.schedule.start <= block.timestamp) revert StartInPast(terms.schedule.start);
        if (terms.capacity == 0) revert ZeroCapacity();
        if (terms.token != Transfers.NATIVE && terms.token.code.length == 0) revert NotAToken(terms.token);
        if (terms.beneficiary == address(this)) revert InvalidRecipient(terms.beneficiary);

        // Fields that share a slot are assigned together, which the compiler turns into one write.
        (e.status, e.hasToken, e.capacity) = (Status.Open, terms.token != Transfers.NATIVE, terms.capacity);
        e.deposit = terms.deposit;
        _storeSchedule(e, terms.schedule);
        (e.host, e.locationHash) = (msg.sender, _locationHash(details));
        (e.token, e.detailsAt) = (terms.token, block.timestamp.toUint40());
        // Most events have none, and even writing a zero costs 2,200 gas.
        if (terms.beneficiary != address(0)) e.beneficiary = terms.beneficiary;
        emit EventCreated(id, msg.sender, terms, details);
    }

    function _logForm(bytes32 id, Record storage e, Form calldata form) private {
        Limits.checkLength("questions", bytes(form.questions).length, 8192);
        Limits.checkLength("place", form.place.length, 2048);
        e.formAt = block.timestamp.toUint40();
        emit FormSet(id, form);
    }

    function _storeSchedule(Record storage e, Schedule calldata schedule) private {
        (e.start, e.end, e.cutoff) =
        (uint256(schedule.start).toUint40(), uint256(schedule.end).toUint40(), uint256(schedule.cutoff).toUint40());
    }

    /// @dev Frees everyone who has joined from forfeiting, without touching any of them.
    function _startRevision(bytes32 id, Record storage e) private {
        e.atRisk = 0;
        emit Rescheduled(id, Schedule({start: e.start, end: e.end, cutoff: e.cutoff}), ++e.revision);
    }

    function _requireReschedulable(bytes32 id) private view returns (Record storage e) {
        e = _hostedEvent(id);
        if (block.timestamp >= e.end) revert EventEnded(e.end);
    }

    /// @dev Twelve bytes fit beside the host. They guard against oversight; a dishonest host has
    /// easier ways than a collision.
    function _locationHash(Details calldata details) private pure returns (bytes12) {
        return bytes12(keccak256(bytes(details.location)));
    }

    /// @dev Zero for no place, which is also what an event with no form has stored.
    function _placeHash(Form calldata form) private pure returns (bytes12) {
        return form.place.length == 0 ? bytes12(0) : bytes12(keccak256(form.place));
    }
}
