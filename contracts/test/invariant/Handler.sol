// SPDX-License-Identifier: MIT
pragma solidity 0.8.37;

import {ITurnout} from "../../src/ITurnout.sol";
import {ITurnoutV2} from "../../src/ITurnoutV2.sol";
import {NATIVE, fund, person, signPass} from "../support/Accounts.sol";
import {BlocklistToken, FeeToken, NoReturnToken} from "../support/Tokens.sol";
import {vm} from "../support/Vm.sol";
import {Wallet} from "../support/Wallet.sol";
import {Model} from "./Model.sol";

/// @notice The moves the fuzzer can make. Each goes to the model and to the contract, which must agree
/// on whether it is allowed. Most pick their event from the newest two, so that events get far.
abstract contract Handler is Model {
    uint256 private constant FORTUNE = 1e45;

    ITurnoutV2 internal turnout;
    Wallet[] internal wallets;
    BlocklistToken internal blocklistToken = new BlocklistToken();
    FeeToken internal feeToken = new FeeToken();
    address[] internal tokens = [NATIVE, address(new NoReturnToken()), address(blocklistToken), address(feeToken)];

    constructor(ITurnoutV2 target) {
        turnout = target;
        Wallet.Mood[4] memory moods =
            [Wallet.Mood.Refuse, Wallet.Mood.BurnGas, Wallet.Mood.Reenter, Wallet.Mood.ReturnMuchData];
        for (uint256 i; i < moods.length; ++i) {
            wallets.push(new Wallet());
            wallets[i].setMood(moods[i]);
            _addPerson(address(wallets[i]));
            _addPerson(person(i));
        }
    }

    function create(uint256 seed, uint128 deposit) public {
        ITurnout.Terms memory terms = ITurnout.Terms({
            token: _roll(seed, "native", 3) == 0 ? NATIVE : tokens[_roll(seed, "token", tokens.length)],
            deposit: deposit,
            beneficiary: _roll(seed, "shared", 3) == 0 ? _someone(seed, "beneficiary") : address(0),
            capacity: uint32(2 + _roll(seed, "capacity", 4)),
            schedule: _schedule(seed)
        });
        Party storage p = parties.push();
        (p.host, p.terms, p.status) = (_someone(seed, "host"), terms, ITurnout.Status.Open);
        _create(p, seed);
        if (_roll(seed, "has a co-host", 2) == 0) _setCoHost(p, p.host, _someone(seed, "co-host"), true);
        _joinSome(p, seed);
        if (p.access == ITurnoutV2.Access.Approval) _admit(p, seed);
    }

    function join(uint256 seed) external {
        _joinSome(_party(seed), seed);
    }

    function cancelRsvp(uint256 seed) external {
        (Party storage p, address who) = (_party(seed), _someone(seed, "guest"));
        _try(modelLeave(p, who), who, abi.encodeCall(ITurnout.cancelRsvp, (p.id)));
    }

    function release(uint256 seed) external {
        (Party storage p, address who) = (_party(seed), _someone(seed, "guest"));
        address caller = _caller(p, seed);
        _try(mayHost(p, caller) && modelRelease(p, who), caller, abi.encodeCall(ITurnout.release, (p.id, who)));
    }

    function admit(uint256 seed) external {
        _admit(_party(seed), seed);
    }

    /// @dev Left to chance, a waiting guest, a free seat and a passed cutoff would seldom meet.
    function admitLate(uint256 seed) external {
        Party storage p = _party(seed);
        if (p.queue.length == 0) return;
        if (block.timestamp < p.terms.schedule.cutoff) vm.warp(p.terms.schedule.cutoff);
        uint32 capacity = p.terms.capacity + 1;
        _try(modelSetCapacity(p, capacity), p.host, abi.encodeCall(ITurnout.setCapacity, (p.id, capacity)));

        address[] memory guests = new address[](1);
        guests[0] = p.queue[_roll(seed, "guest", p.queue.length)];
        _try(modelAdmit(p, guests), hostOrCoHost(p), abi.encodeCall(ITurnoutV2.admit, (p.id, guests)));
    }

    function decline(uint256 seed) external {
        (Party storage p, address[] memory guests) = (_party(seed), _several(seed));
        address caller = _caller(p, seed);
        _try(mayHost(p, caller) && modelDecline(p, guests), caller, abi.encodeCall(ITurnoutV2.decline, (p.id, guests)));
    }

    function setCoHost(uint256 seed) external {
        Party storage p = _party(seed);
        _setCoHost(p, _caller(p, seed), _someone(seed, "co-host"), _roll(seed, "appoint", 2) == 0);
    }

    function replaceInvitation(uint256 seed) external {
        (Party storage p, uint256 key) = (_party(seed), _roll(seed, "key", 4));
        address caller = _roll(seed, "by anyone", 3) == 0 ? _someone(seed, "anyone") : _caller(p, seed);
        bytes memory call = abi.encodeCall(ITurnoutV2.replaceInvitation, (p.id, key == 0 ? address(0) : vm.addr(key)));
        _try(mayHost(p, caller) && modelReplaceInvitation(p, key), caller, call);
        _joinSome(p, seed);
    }

    function setForm(uint256 seed) external {
        (Party storage p, ITurnoutV2.Form memory form) = (_party(seed), _form(seed));
        address caller = _caller(p, seed);
        bytes memory call = abi.encodeCall(ITurnoutV2.setForm, (p.id, form));
        _try(mayHost(p, caller) && modelSetForm(p, form.place), caller, call);
        _joinSome(p, seed);
    }

    function editDetails(uint256 seed) external {
        Party storage p = _party(seed);
        address caller = _caller(p, seed);
        ITurnout.Details memory details;
        if (_roll(seed, "location", 3) == 0) details.location = "The park";
        bytes memory call = abi.encodeCall(ITurnout.editDetails, (p.id, details));
        _try(mayHost(p, caller) && modelEditDetails(p, details.location), caller, call);
    }

    /// @dev The model has nothing to do for these, so the books must not move.
    function sendMessage(uint256 seed) external {
        (Party storage p, address who) = (_party(seed), _someone(seed, "guest"));
        address caller = _caller(p, seed);
        ITurnoutV2.Note memory note;
        bool isGuest = p.guests[who] != ITurnout.GuestStatus.None;
        _try(isGuest && isOpen(p), who, abi.encodeCall(ITurnoutV2.setNote, (p.id, note)));
        _try(mayHost(p, caller) && isOpen(p), caller, abi.encodeCall(ITurnoutV2.shareKey, (p.id, who, "key")));
        _try(mayHost(p, caller), caller, abi.encodeCall(ITurnoutV2.announce, (p.id, "text", "")));
        _try(true, who, abi.encodeCall(ITurnoutV2.setProfile, ("name", "", "")));
    }

    function checkIn(uint256 seed) external {
        (Party storage p, address[] memory guests) = (_party(seed), _several(seed));
        checkIn(p, _caller(p, seed), guests);
    }

    function setCapacity(uint256 seed) external {
        (Party storage p, uint32 capacity) = (_party(seed), uint32(_roll(seed, "capacity", 8)));
        address caller = _caller(p, seed);
        bytes memory call = abi.encodeCall(ITurnout.setCapacity, (p.id, capacity));
        _try(mayHost(p, caller) && modelSetCapacity(p, capacity), caller, call);
    }

    function reschedule(uint256 seed) external {
        (Party storage p, ITurnout.Schedule memory schedule) = (_party(seed), _schedule(seed));
        if (schedule.start == p.terms.schedule.start) return;
        address caller = _caller(p, seed);
        bytes memory call = abi.encodeCall(ITurnout.reschedule, (p.id, schedule));
        _try(mayHost(p, caller) && modelReschedule(p, schedule), caller, call);
        _joinSome(p, seed);
    }

    function close(uint256 seed) external {
        Party storage p = parties[_roll(seed, "any party", parties.length)];
        address caller = _caller(p, seed);
        if (_roll(seed, "cancel", 4) > 0) return settle(p, caller);
        _try(mayHost(p, caller) && modelCancel(p), caller, abi.encodeCall(ITurnout.cancelEvent, (p.id)));
    }

    function payOut(uint256 seed) external {
        payOut(parties[_roll(seed, "any party", parties.length)], _several(seed));
    }

    function withdraw(uint256 seed) external {
        withdraw(_someone(seed, "creditor"), tokens[_roll(seed, "token", tokens.length)]);
    }

    /// @dev Lands on a deadline or one second before it, where mistakes would be.
    function passTime(uint256 seed) external {
        ITurnout.Schedule memory s = _party(seed).terms.schedule;
        uint64[7] memory moments =
            [s.cutoff, s.cutoff, s.start, s.end, s.end + 24 hours, s.end + 25 hours, s.end + 14 days];
        uint256 time = moments[_roll(seed, "moment", moments.length)] - _roll(seed, "early", 2);
        if (time > block.timestamp) vm.warp(time);
    }

    function misbehave(uint256 seed) external {
        wallets[_roll(seed, "wallet", wallets.length)].setMood(Wallet.Mood(_roll(seed, "mood", 6)));
        blocklistToken.setBlocked(_someone(seed, "blocked"), _roll(seed, "block", 3) > 0);
        feeToken.setFee(_roll(seed, "fee", 2) == 0);
    }

    function checkIn(Party storage p, address caller, address[] memory guests) internal {
        _try(mayHost(p, caller) && modelCheckIn(p, guests), caller, abi.encodeCall(ITurnout.checkIn, (p.id, guests)));
    }

    function settle(Party storage p, address caller) internal {
        _try(mayHost(p, caller) && modelSettle(p), caller, abi.encodeCall(ITurnout.settle, (p.id)));
    }

    function payOut(Party storage p, address[] memory guests) internal {
        _try(modelPayOut(p, guests), person(99), abi.encodeCall(ITurnout.payOut, (p.id, guests)));
    }

    function withdraw(address who, address token) internal {
        _try(turnout.credits(who, token) > 0, who, abi.encodeCall(ITurnout.withdraw, (token, safeOf(who))));
    }

    /// @notice A co-host if the event has one.
    function hostOrCoHost(Party storage p) internal view returns (address) {
        for (uint256 i; i < people.length; ++i) {
            if (p.coHosts[people[i]]) return people[i];
        }
        return p.host;
    }

    /// @notice A well-behaved address to which `who` withdraws credits.
    function safeOf(address who) internal pure returns (address) {
        return person(uint160(who));
    }

    function _addPerson(address who) private {
        people.push(who);
        for (uint256 i; i < tokens.length; ++i) {
            fund(tokens[i], who, FORTUNE, address(turnout));
            wealth[who][tokens[i]] = FORTUNE;
        }
    }

    /// @dev One event in four has no form. The others have any access.
    function _create(Party storage p, uint256 seed) private {
        ITurnout.Details memory details;
        (bytes32 salt, uint256 kind) = (bytes32(parties.length), _roll(seed, "access", 4));
        p.detailsAt = block.timestamp;
        vm.prank(p.host);
        if (kind == 3) {
            p.id = turnout.createEvent(salt, p.terms, details);
        } else {
            ITurnoutV2.Form memory form = _form(seed);
            (p.access, p.invitationKey) = (ITurnoutV2.Access(kind), 1);
            (p.place, p.formAt) = (form.place, block.timestamp);
            p.id = turnout.createEventWithForm(salt, p.terms, details, p.access, vm.addr(1), form);
        }
    }

    function _setCoHost(Party storage p, address caller, address who, bool allowed) private {
        bytes memory call = abi.encodeCall(ITurnoutV2.setCoHost, (p.id, who, allowed));
        _try(modelSetCoHost(p, caller, who, allowed), caller, call);
    }

    function _admit(Party storage p, uint256 seed) private {
        (address caller, address[] memory guests) = (_caller(p, seed), _several(~seed));
        _try(mayHost(p, caller) && modelAdmit(p, guests), caller, abi.encodeCall(ITurnoutV2.admit, (p.id, guests)));
    }

    function _joinSome(Party storage p, uint256 seed) private {
        address[] memory guests = _several(seed);
        for (uint256 i; i < guests.length; ++i) {
            uint256 own = _roll(seed, bytes32(i + 100), type(uint256).max);
            bool mayQueue = _roll(own, "may queue", 3) > 0;
            if (_roll(own, "way", p.access == ITurnoutV2.Access.Open ? 2 : 8) == 0) _rsvp(p, guests[i], mayQueue);
            else _join(p, guests[i], _application(p, guests[i], mayQueue, own));
        }
    }

    function _rsvp(Party storage p, address who, bool mayQueue) private {
        bytes4 selector = mayQueue ? ITurnout.joinWaitlist.selector : ITurnout.rsvp.selector;
        _send(_canPay(p, who) && modelRsvp(p, who, mayQueue), who, _value(p), abi.encodeWithSelector(selector, p.id));
    }

    function _join(Party storage p, address who, Application memory a) private {
        ITurnoutV2.Entry memory entry;
        (entry.revision, entry.mayWait) = (a.reschedules, a.mayQueue);
        if (a.passKey != 0) entry.pass = signPass(a.passKey, address(turnout), a.passEvent, a.passGuest);
        _send(_canPay(p, who) && modelJoin(p, who, a), who, _value(p), abi.encodeCall(ITurnoutV2.join, (p.id, entry)));
    }

    /// @dev Mostly in order, and otherwise with one thing that may be wrong.
    function _application(Party storage p, address who, bool mayQueue, uint256 seed)
        private
        view
        returns (Application memory a)
    {
        a = Application(mayQueue, p.reschedules, p.invitationKey, who, p.id);
        uint256 flaw = _roll(seed, "flaw", 12);
        if (flaw == 0) a.reschedules = uint32(_roll(seed, "revision", 3));
        if (flaw == 1) a.passKey = _roll(seed, "key", 4);
        if (flaw == 2) a.passGuest = _someone(seed, "pass");
        if (flaw == 3) a.passEvent = parties[0].id;
    }

    function _value(Party storage p) private view returns (uint256) {
        return p.terms.token == NATIVE ? p.terms.deposit : 0;
    }

    function _canPay(Party storage p, address who) private view returns (bool) {
        if (p.terms.deposit == 0) return true;
        if (p.terms.token == address(feeToken)) return !feeToken.feeIsOn();
        return p.terms.token != address(blocklistToken) || !blocklistToken.blocked(who);
    }

    /// @dev A re-entering wallet repeats the very call that is paying it.
    function _try(bool allowed, address caller, bytes memory call) private {
        for (uint256 i; i < wallets.length; ++i) {
            if (wallets[i].mood() == Wallet.Mood.Reenter) wallets[i].aim(address(turnout), call);
        }
        _send(allowed, caller, 0, call);
    }

    function _send(bool allowed, address caller, uint256 value, bytes memory call) private {
        vm.prank(caller);
        (bool succeeded,) = address(turnout).call{value: value}(call);
        vm.assertEq(succeeded, allowed, "the contract and the model disagree on what is allowed");
    }

    function _schedule(uint256 seed) private view returns (ITurnout.Schedule memory s) {
        s.cutoff = uint64(block.timestamp + 1 + _roll(seed, "cutoff", 5 days));
        s.start = s.cutoff + uint64(_roll(seed, "start", 3) * 1 days);
        s.end = s.start + uint64(1 + _roll(seed, "end", 2 days));
    }

    /// @dev With no place, or one of two.
    function _form(uint256 seed) private view returns (ITurnoutV2.Form memory form) {
        form.place = new bytes(_roll(seed, "place", 3));
    }

    /// @dev Who makes a host's call: mostly the host or a co-host, so that events get far.
    function _caller(Party storage p, uint256 seed) private view returns (address) {
        uint256 kind = _roll(seed, "caller", 6);
        if (kind == 0) return _someone(seed, "anyone");
        return kind < 3 ? hostOrCoHost(p) : p.host;
    }

    function _party(uint256 seed) private view returns (Party storage) {
        return parties[parties.length - 1 - _roll(seed, "party", 2)];
    }

    function _someone(uint256 seed, bytes32 purpose) private view returns (address) {
        return people[_roll(seed, purpose, people.length)];
    }

    /// @dev With repeats, as real lists have.
    function _several(uint256 seed) private view returns (address[] memory guests) {
        guests = new address[](1 + _roll(seed, "how many", 8));
        for (uint256 i; i < guests.length; ++i) {
            guests[i] = _someone(seed, bytes32(i));
        }
    }

    /// @dev Fuzzed numbers cluster on a few values, so they are mixed with what has happened so far.
    function _roll(uint256 seed, bytes32 purpose, uint256 sides) private view returns (uint256) {
        return uint256(keccak256(abi.encode(seed, purpose, block.timestamp, parties.length))) % sides;
    }
}
