// SPDX-License-Identifier: MIT
pragma solidity 0.8.37;

import {ITurnout} from "./ITurnout.sol";
import {Records} from "./Records.sol";
import {Transfers} from "./Transfers.sol";

/// @notice The three ways an event closes, and how money leaves the contract.
abstract contract Closing is Records {
    /// @notice Time after the end for missed check-ins and offline doors to catch up.
    uint256 public constant SETTLE_DELAY = 24 hours;

    /// @inheritdoc ITurnout
    mapping(address account => mapping(address token => uint256)) public credits;

    /// @inheritdoc ITurnout
    function cancelEvent(bytes32 id) external nonReentrant {
        _hostedEvent(id).status = Status.Cancelled;
        emit EventCancelled(id);
    }

    /// @inheritdoc ITurnout
    function settle(bytes32 id) external nonReentrant {
        Record storage e = _hostedEvent(id);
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
        Record storage e = _knownEvent(id);
        if (e.status != Status.Open) revert EventClosed(e.status);
        if (_status(e) != Status.Lapsed) revert TooEarlyToLapse(e.end + LAPSE_DELAY);
        _recordLapse(id, e);
    }

    /// @inheritdoc ITurnout
    function payOut(bytes32 id, address[] calldata guests) external nonReentrant {
        Record storage e = _knownEvent(id);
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

    /// @inheritdoc ITurnout
    function owed(bytes32 id, address account) public view returns (uint256) {
        Record storage e = _events[id];
        Guest storage guest = _guests[id][account];
        Status status = _status(e);
        if (status == Status.Open || guest.status == GuestStatus.None || guest.paid) return 0;

        bool settled = status == Status.Settled;
        if (guest.status == GuestStatus.CheckedIn) return settled ? _share(e) : 0;
        bool forfeits = settled && e.checkedIn > 0 && _isAtRisk(e, guest);
        return forfeits ? 0 : e.deposit;
    }

    /// @dev Every payment but a withdrawal goes through here, so no recipient can block a call.
    function _pay(bytes32 id, Record storage e, address to, uint256 amount) internal {
        if (amount == 0 || Transfers.tryPush(e.token, to, amount)) return;
        credits[to][e.token] += amount;
        emit Credited(id, to, e.token, amount);
    }

    function _recordLapse(bytes32 id, Record storage e) private {
        e.status = Status.Lapsed;
        emit Lapsed(id);
    }

    /// @dev `atRisk` and `checkedIn` cannot change once the event is settled, so neither can this.
    function _forfeited(Record storage e) private view returns (uint256) {
        return e.checkedIn == 0 ? 0 : uint256(e.atRisk) * e.deposit;
    }

    function _share(Record storage e) private view returns (uint256) {
        return e.checkedIn == 0 || e.beneficiary != address(0) ? 0 : _forfeited(e) / e.checkedIn;
    }
}
