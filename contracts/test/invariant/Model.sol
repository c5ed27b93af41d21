// SPDX-License-Identifier: MIT
pragma solidity 0.8.37;

import {ITurnout} from "../../src/ITurnout.sol";
import {ITurnoutV2} from "../../src/ITurnoutV2.sol";

/// @notice The money rules again, written the slow and obvious way: a list for the queue, a loop for
/// every count, and each deposit assigned to its owner by name. It shares no logic with the contract.
/// @dev An operation returns whether the rules allow it, and changes nothing if they do not.
abstract contract Model {
    struct Party {
        bytes32 id;
        address host;
        ITurnout.Terms terms;
        ITurnout.Status status;
        ITurnoutV2.Access access;
        /// @dev The private key in the current link. Zero for none.
        uint256 invitationKey;
        uint32 replacements;
        string location;
        bytes place;
        uint256 detailsAt;
        uint256 formAt;
        uint32 reschedules;
        mapping(address => bool) coHosts;
        address[] queue;
        mapping(address => ITurnout.GuestStatus) guests;
        /// @dev Joined before a reschedule, or was admitted from the cutoff on.
        mapping(address => bool) excused;
        /// @dev This guest's deposit is still theirs, and still in the contract.
        mapping(address => bool) held;
        mapping(address => uint256) unpaidShare;
    }

    /// @notice What a guest brings to `join`: the reschedules that they know of, and a pass.
    struct Application {
        bool mayQueue;
        uint32 reschedules;
        /// @dev Zero for an empty pass.
        uint256 passKey;
        address passGuest;
        bytes32 passEvent;
    }

    address[] internal people;
    Party[] internal parties;
    /// @dev What each person should have, in their wallet or as a credit.
    mapping(address account => mapping(address token => uint256)) internal wealth;
    /// @dev Scratch space, since only an array in storage can grow.
    address[] private _found;

    function statusOf(Party storage p) internal view returns (ITurnout.Status) {
        bool overdue = block.timestamp >= p.terms.schedule.end + 14 days;
        return p.status == ITurnout.Status.Open && overdue ? ITurnout.Status.Lapsed : p.status;
    }

    function isOpen(Party storage p) internal view returns (bool) {
        return statusOf(p) == ITurnout.Status.Open;
    }

    function count(Party storage p, ITurnout.GuestStatus status) internal view returns (uint256 total) {
        for (uint256 i; i < people.length; ++i) {
            if (p.guests[people[i]] == status) total++;
        }
    }

    function seats(Party storage p) internal view returns (uint256) {
        return count(p, ITurnout.GuestStatus.Seated) + count(p, ITurnout.GuestStatus.CheckedIn);
    }

    /// @notice What the contract holds for this person on account of this event.
    function claim(Party storage p, address who) internal view returns (uint256) {
        return (p.held[who] ? p.terms.deposit : 0) + p.unpaidShare[who];
    }

    function mayForfeit(Party storage p, address who) internal view returns (bool) {
        return p.guests[who] == ITurnout.GuestStatus.Seated && !p.excused[who];
    }

    function mayHost(Party storage p, address who) internal view returns (bool) {
        return who == p.host || p.coHosts[who];
    }

    /// @notice `rsvp` and `joinWaitlist`.
    function modelRsvp(Party storage p, address who, bool mayQueue) internal returns (bool) {
        return p.access == ITurnoutV2.Access.Open && _sitOrQueue(p, who, mayQueue);
    }

    function modelJoin(Party storage p, address who, Application memory a) internal returns (bool) {
        if (a.reschedules != p.reschedules) return false;
        if (p.access == ITurnoutV2.Access.Approval) {
            return block.timestamp < p.terms.schedule.start && _add(p, who, ITurnout.GuestStatus.Waiting);
        }
        bool isInvited = a.passKey != 0 && a.passKey == p.invitationKey && a.passGuest == who && a.passEvent == p.id;
        return (p.access == ITurnoutV2.Access.Open || isInvited) && _sitOrQueue(p, who, a.mayQueue);
    }

    function modelAdmit(Party storage p, address[] memory guests) internal returns (bool) {
        bool isLate = block.timestamp >= p.terms.schedule.cutoff;
        if (!isOpen(p) || !(isLate || p.access == ITurnoutV2.Access.Approval)) return false;
        address[] memory chosen = _waitingAmong(p, guests);
        if (seats(p) + chosen.length > p.terms.capacity) return false;
        for (uint256 i; i < chosen.length; ++i) {
            _move(p, chosen[i], ITurnout.GuestStatus.Seated);
            if (isLate) p.excused[chosen[i]] = true;
        }
        return true;
    }

    function modelDecline(Party storage p, address[] memory guests) internal returns (bool) {
        if (!isOpen(p)) return false;
        address[] memory chosen = _waitingAmong(p, guests);
        for (uint256 i; i < chosen.length; ++i) {
            _remove(p, chosen[i]);
        }
        return true;
    }

    function modelSetCoHost(Party storage p, address caller, address who, bool allowed) internal returns (bool) {
        if (caller != p.host) return false;
        p.coHosts[who] = allowed;
        return true;
    }

    function modelReplaceInvitation(Party storage p, uint256 key) internal returns (bool) {
        if (!isOpen(p) || p.access != ITurnoutV2.Access.Invitation) return false;
        p.invitationKey = key;
        p.replacements++;
        return true;
    }

    function modelSetForm(Party storage p, bytes memory place) internal returns (bool) {
        bool moves = keccak256(place) != keccak256(p.place);
        if (!isOpen(p) || (moves && !modelReschedule(p, p.terms.schedule))) return false;
        (p.place, p.formAt) = (place, block.timestamp);
        return true;
    }

    function modelEditDetails(Party storage p, string memory location) internal returns (bool) {
        bool moves = keccak256(bytes(location)) != keccak256(bytes(p.location));
        if (moves && !modelReschedule(p, p.terms.schedule)) return false;
        (p.location, p.detailsAt) = (location, block.timestamp);
        return true;
    }

    function modelLeave(Party storage p, address who) internal returns (bool) {
        bool inTime = isOpen(p) && block.timestamp < p.terms.schedule.cutoff;
        return (inTime || !mayForfeit(p, who)) && _remove(p, who);
    }

    function modelRelease(Party storage p, address who) internal returns (bool) {
        return isOpen(p) && _remove(p, who);
    }

    function modelCheckIn(Party storage p, address[] memory guests) internal returns (bool) {
        if (!isOpen(p)) return false;
        for (uint256 i; i < guests.length; ++i) {
            if (p.guests[guests[i]] != ITurnout.GuestStatus.Seated) continue;
            p.guests[guests[i]] = ITurnout.GuestStatus.CheckedIn;
            _hand(p, guests[i]);
        }
        return true;
    }

    function modelSetCapacity(Party storage p, uint32 capacity) internal returns (bool) {
        if (!isOpen(p) || capacity == 0 || capacity < seats(p)) return false;
        p.terms.capacity = capacity;
        _serveQueue(p);
        return true;
    }

    function modelReschedule(Party storage p, ITurnout.Schedule memory schedule) internal returns (bool) {
        if (!isOpen(p) || block.timestamp >= p.terms.schedule.end) return false;
        p.terms.schedule = schedule;
        p.reschedules++;
        for (uint256 i; i < people.length; ++i) {
            p.excused[people[i]] = true;
        }
        _serveQueue(p);
        return true;
    }

    function modelCancel(Party storage p) internal returns (bool) {
        if (!isOpen(p)) return false;
        p.status = ITurnout.Status.Cancelled;
        return true;
    }

    function modelSettle(Party storage p) internal returns (bool) {
        if (!isOpen(p) || block.timestamp < p.terms.schedule.end + 24 hours) return false;
        p.status = ITurnout.Status.Settled;
        uint256 came = count(p, ITurnout.GuestStatus.CheckedIn);
        if (came == 0) return true;

        uint256 pot;
        for (uint256 i; i < people.length; ++i) {
            if (!mayForfeit(p, people[i])) continue;
            p.held[people[i]] = false;
            pot += p.terms.deposit;
        }
        if (p.terms.beneficiary != address(0)) {
            wealth[p.terms.beneficiary][p.terms.token] += pot;
            return true;
        }
        for (uint256 i; i < people.length; ++i) {
            if (p.guests[people[i]] == ITurnout.GuestStatus.CheckedIn) p.unpaidShare[people[i]] = pot / came;
        }
        wealth[p.host][p.terms.token] += pot % came;
        return true;
    }

    function modelPayOut(Party storage p, address[] memory guests) internal returns (bool) {
        if (isOpen(p)) return false;
        for (uint256 i; i < guests.length; ++i) {
            if (claim(p, guests[i]) > 0) _hand(p, guests[i]);
        }
        return true;
    }

    function _sitOrQueue(Party storage p, address who, bool mayQueue) private returns (bool) {
        uint256 closes = mayQueue ? p.terms.schedule.cutoff : p.terms.schedule.start;
        bool isFull = seats(p) == p.terms.capacity;
        if (block.timestamp >= closes || (isFull && !mayQueue)) return false;
        return _add(p, who, isFull ? ITurnout.GuestStatus.Waiting : ITurnout.GuestStatus.Seated);
    }

    function _add(Party storage p, address who, ITurnout.GuestStatus status) private returns (bool) {
        if (!isOpen(p) || p.guests[who] != ITurnout.GuestStatus.None) return false;
        if (status == ITurnout.GuestStatus.Waiting) p.queue.push(who);
        (p.guests[who], p.held[who], p.excused[who]) = (status, true, false);
        wealth[who][p.terms.token] -= p.terms.deposit;
        return true;
    }

    /// @dev Each once, however often they are named.
    function _waitingAmong(Party storage p, address[] memory named) private returns (address[] memory) {
        delete _found;
        for (uint256 q; q < p.queue.length; ++q) {
            bool isNamed;
            for (uint256 i; i < named.length; ++i) {
                if (named[i] == p.queue[q]) isNamed = true;
            }
            if (isNamed) _found.push(p.queue[q]);
        }
        return _found;
    }

    function _hand(Party storage p, address who) private {
        wealth[who][p.terms.token] += claim(p, who);
        (p.held[who], p.unpaidShare[who]) = (false, 0);
    }

    function _remove(Party storage p, address who) private returns (bool) {
        if (!p.held[who]) return false;
        _hand(p, who);
        _move(p, who, ITurnout.GuestStatus.None);
        _serveQueue(p);
        return true;
    }

    function _serveQueue(Party storage p) private {
        if (!isOpen(p) || block.timestamp >= p.terms.schedule.cutoff) return;
        if (p.access == ITurnoutV2.Access.Approval) return;
        while (p.queue.length > 0 && seats(p) < p.terms.capacity) _move(p, p.queue[0], ITurnout.GuestStatus.Seated);
    }

    /// @dev Gives a guest a new status, and takes them out of the queue if they are in it.
    function _move(Party storage p, address who, ITurnout.GuestStatus status) private {
        p.guests[who] = status;
        address[] memory before = p.queue;
        delete p.queue;
        for (uint256 i; i < before.length; ++i) {
            if (before[i] != who) p.queue.push(before[i]);
        }
    }
}
