// SPDX-License-Identifier: MIT
pragma solidity 0.8.37;

import {ReentrancyGuard} from "@openzeppelin/contracts/utils/ReentrancyGuard.sol";
import {ITurnout} from "./ITurnout.sol";
import {ITurnoutV2} from "./ITurnoutV2.sol";

/// @notice What is stored about events and guests, and the questions every operation asks of it.
abstract contract Records is ITurnoutV2, ReentrancyGuard {
    /// @dev `EventState` and `Policy` in one, so that the policy fills the gaps in the state's slots.
    struct Record {
        Status status;
        Access access;
        /// @dev Whether `token` is set, so that joining with the native coin reads one slot fewer.
        bool hasToken;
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
        uint40 detailsAt;
        uint40 formAt;
        address beneficiary;
        bytes12 placeHash;
        address invitation;
        uint32 replacements;
    }

    /// @notice The first contract has no such function.
    uint256 public constant VERSION = 2;

    /// @notice Time after the end at which an unsettled event owes every deposit back.
    uint256 public constant LAPSE_DELAY = 14 days;

    /// @inheritdoc ITurnoutV2
    mapping(bytes32 id => mapping(address account => bool)) public isCoHost;

    mapping(bytes32 id => Record) internal _events;
    mapping(bytes32 id => mapping(address guest => Guest)) internal _guests;

    /// @inheritdoc ITurnout
    function eventId(address host, bytes32 salt) public view returns (bytes32) {
        return keccak256(abi.encode(block.chainid, address(this), host, salt));
    }

    /// @inheritdoc ITurnout
    function getEvent(bytes32 id) external view returns (EventState memory state) {
        Record storage e = _events[id];
        state = EventState({
            status: _status(e),
            capacity: e.capacity,
            seats: e.seats,
            checkedIn: e.checkedIn,
            waiting: e.waiting,
            atRisk: e.atRisk,
            revision: e.revision,
            lastPlace: e.lastPlace,
            deposit: e.deposit,
            start: e.start,
            end: e.end,
            cutoff: e.cutoff,
            host: e.host,
            locationHash: e.locationHash,
            token: e.token,
            beneficiary: e.beneficiary
        });
    }

    /// @inheritdoc ITurnoutV2
    function getPolicy(bytes32 id) external view returns (Policy memory) {
        Record storage e = _events[id];
        return Policy({
            access: e.access,
            invitation: e.invitation,
            replacements: e.replacements,
            detailsAt: e.detailsAt,
            formAt: e.formAt
        });
    }

    /// @inheritdoc ITurnout
    function getGuest(bytes32 id, address guest) external view returns (Guest memory) {
        return _guests[id][guest];
    }

    function _knownEvent(bytes32 id) internal view returns (Record storage e) {
        e = _events[id];
        if (e.status == Status.None) revert UnknownEvent(id);
    }

    function _openEvent(bytes32 id) internal view returns (Record storage e) {
        e = _knownEvent(id);
        Status status = _status(e);
        if (status != Status.Open) revert EventClosed(status);
    }

    function _hostedEvent(bytes32 id) internal view returns (Record storage e) {
        e = _openEvent(id);
        _requireHost(id, e);
    }

    function _requireHost(bytes32 id, Record storage e) internal view {
        if (!_isHost(id, e)) revert NotHost(msg.sender);
    }

    function _isHost(bytes32 id, Record storage e) internal view returns (bool) {
        return msg.sender == e.host || isCoHost[id][msg.sender];
    }

    function _status(Record storage e) internal view returns (Status) {
        return e.status == Status.Open && block.timestamp >= e.end + LAPSE_DELAY ? Status.Lapsed : e.status;
    }

    function _isAtRisk(Record storage e, Guest storage guest) internal view returns (bool) {
        return guest.status == GuestStatus.Seated && guest.revision == e.revision;
    }
}
