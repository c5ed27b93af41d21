// SPDX-License-Identifier: MIT
pragma solidity 0.8.37;

import {ReentrancyGuard} from "@openzeppelin/contracts/utils/ReentrancyGuard.sol";
import {ITurnout} from "./ITurnout.sol";

/// @notice What is stored about events and guests, and the questions every operation asks of it.
abstract contract Records is ITurnout, ReentrancyGuard {
    /// @notice Time after the end at which an unsettled event owes every deposit back.
    uint256 public constant LAPSE_DELAY = 14 days;

    mapping(bytes32 id => EventState) internal _events;
    mapping(bytes32 id => mapping(address guest => Guest)) internal _guests;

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

    function _knownEvent(bytes32 id) internal view returns (EventState storage e) {
        e = _events[id];
        if (e.status == Status.None) revert UnknownEvent(id);
    }

    function _openEvent(bytes32 id) internal view returns (EventState storage e) {
        e = _knownEvent(id);
        Status status = _status(e);
        if (status != Status.Open) revert EventClosed(status);
    }

    function _hostedEvent(bytes32 id) internal view returns (EventState storage e) {
        e = _openEvent(id);
        if (msg.sender != e.host) revert NotHost(msg.sender);
    }

    function _status(EventState storage e) internal view returns (Status) {
        return e.status == Status.Open && block.timestamp >= e.end + LAPSE_DELAY ? Status.Lapsed : e.status;
    }

    function _isAtRisk(EventState storage e, Guest storage guest) internal view returns (bool) {
        return guest.status == GuestStatus.Seated && guest.revision == e.revision;
    }
}
