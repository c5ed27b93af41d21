// SPDX-License-Identifier: MIT
pragma solidity 0.8.37;

import {ITurnout} from "../../src/ITurnout.sol";
import {NATIVE, fund, person} from "../support/Accounts.sol";
import {BlocklistToken, FeeToken, NoReturnToken} from "../support/Tokens.sol";
import {vm} from "../support/Vm.sol";
import {Wallet} from "../support/Wallet.sol";
import {Model} from "./Model.sol";

/// @notice The moves the fuzzer can make. Each goes to the model and to the contract, which must agree
/// on whether it is allowed. Most pick their event from the newest two, so that events get far.
abstract contract Handler is Model {
    uint256 private constant FORTUNE = 1e45;

    ITurnout internal turnout;
    Wallet[] internal wallets;
    BlocklistToken internal blocklistToken = new BlocklistToken();
    FeeToken internal feeToken = new FeeToken();
    address[] internal tokens = [NATIVE, address(new NoReturnToken()), address(blocklistToken), address(feeToken)];

    constructor(ITurnout target) {
        turnout = target;
        Wallet.Mood[4] memory moods =
            [Wallet.Mood.Refuse, Wallet.Mood.BurnGas, Wallet.Mood.Reenter, Wallet.Mood.ReturnMuchData];
        for (uint256 i; i < moods.length; ++i) {
            wallets.push(new Wallet());
            wallets[i].setMood(moods[i]);
            _admit(address(wallets[i]));
            _admit(person(i));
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
        ITurnout.Details memory details;
        Party storage p = parties.push();
        (p.host, p.terms, p.status) = (_someone(seed, "host"), terms, ITurnout.Status.Open);
        vm.prank(p.host);
        p.id = turnout.createEvent(bytes32(parties.length), terms, details);
        _joinSome(p, seed);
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
        _try(modelRelease(p, who), p.host, abi.encodeCall(ITurnout.release, (p.id, who)));
    }

    function checkIn(uint256 seed) external {
        (Party storage p, address[] memory guests) = (_party(seed), _several(seed));
        _try(modelCheckIn(p, guests), p.host, abi.encodeCall(ITurnout.checkIn, (p.id, guests)));
    }

    function setCapacity(uint256 seed) external {
        (Party storage p, uint32 capacity) = (_party(seed), uint32(_roll(seed, "capacity", 8)));
        _try(modelSetCapacity(p, capacity), p.host, abi.encodeCall(ITurnout.setCapacity, (p.id, capacity)));
    }

    function reschedule(uint256 seed) external {
        (Party storage p, ITurnout.Schedule memory schedule) = (_party(seed), _schedule(seed));
        if (schedule.start == p.terms.schedule.start) return;
        _try(modelReschedule(p, schedule), p.host, abi.encodeCall(ITurnout.reschedule, (p.id, schedule)));
        _joinSome(p, seed);
    }

    function close(uint256 seed) external {
        Party storage p = parties[_roll(seed, "any party", parties.length)];
        if (_roll(seed, "cancel", 4) > 0) return settle(p);
        _try(modelCancel(p), p.host, abi.encodeCall(ITurnout.cancelEvent, (p.id)));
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

    function settle(Party storage p) internal {
        _try(modelSettle(p), p.host, abi.encodeCall(ITurnout.settle, (p.id)));
    }

    function payOut(Party storage p, address[] memory guests) internal {
        _try(modelPayOut(p, guests), person(99), abi.encodeCall(ITurnout.payOut, (p.id, guests)));
    }

    function withdraw(address who, address token) internal {
        _try(turnout.credits(who, token) > 0, who, abi.encodeCall(ITurnout.withdraw, (token, safeOf(who))));
    }

    /// @notice A well-behaved address to which `who` withdraws credits.
    function safeOf(address who) internal pure returns (address) {
        return person(uint160(who));
    }

    function _admit(address who) private {
        people.push(who);
        for (uint256 i; i < tokens.length; ++i) {
            fund(tokens[i], who, FORTUNE, address(turnout));
            wealth[who][tokens[i]] = FORTUNE;
        }
    }

    function _joinSome(Party storage p, uint256 seed) private {
        address[] memory guests = _several(seed);
        for (uint256 i; i < guests.length; ++i) {
            bool mayQueue = _roll(seed, bytes32(i + 100), 3) > 0;
            bool allowed = _canPay(p, guests[i]) && modelJoin(p, guests[i], mayQueue);
            bytes memory call =
                abi.encodeWithSelector(mayQueue ? ITurnout.joinWaitlist.selector : ITurnout.rsvp.selector, p.id);
            _send(allowed, guests[i], p.terms.token == NATIVE ? p.terms.deposit : 0, call);
        }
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
