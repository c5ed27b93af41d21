// SPDX-License-Identifier: MIT
pragma solidity 0.8.37;

import {ITurnout} from "../../src/ITurnout.sol";
import {ITurnoutV2} from "../../src/ITurnoutV2.sol";
import {balanceOf} from "../support/Accounts.sol";
import {vm} from "../support/Vm.sol";
import {Handler} from "./Handler.sol";

/// @notice Holds the contract's books against the model's.
contract Auditor is Handler {
    constructor(ITurnoutV2 target) Handler(target) {}

    /// @notice Per token, the balance is exactly the deposits held, the unpaid shares and the credits.
    function assertSolvent() public view {
        for (uint256 t; t < tokens.length; ++t) {
            uint256 debts;
            for (uint256 i; i < people.length; ++i) {
                debts += turnout.credits(people[i], tokens[t]);
            }
            for (uint256 e; e < parties.length; ++e) {
                if (parties[e].terms.token == tokens[t]) debts += _claims(parties[e]);
            }
            vm.assertEq(balanceOf(tokens[t], address(turnout)), debts, "balance against debts");
        }
    }

    /// @notice Everyone has, to the wei, what the rules have given them so far.
    function assertRightfulOwners() public view {
        for (uint256 i; i < people.length; ++i) {
            for (uint256 t; t < tokens.length; ++t) {
                (address who, address token) = (people[i], tokens[t]);
                uint256 has = _received(token, who) + _received(token, safeOf(who)) + turnout.credits(who, token);
                vm.assertEq(has, wealth[who][token], "wealth");
            }
        }
        for (uint256 i; i < wallets.length; ++i) {
            vm.assertFalse(wallets[i].reentered());
        }
    }

    function assertSameRecords() public view {
        for (uint256 e; e < parties.length; ++e) {
            Party storage p = parties[e];
            ITurnout.EventState memory state = turnout.getEvent(p.id);
            vm.assertEq(uint256(state.status), uint256(statusOf(p)), "status");
            vm.assertEq(state.seats, seats(p), "seats");
            vm.assertEq(state.waiting, p.queue.length, "waiting");
            vm.assertEq(state.checkedIn, count(p, ITurnout.GuestStatus.CheckedIn), "checked in");
            vm.assertEq(state.revision, p.reschedules, "revision");
            _assertSamePolicy(p);
            bool open = isOpen(p);
            for (uint256 i; i < people.length; ++i) {
                ITurnout.Guest memory guest = turnout.getGuest(p.id, people[i]);
                vm.assertEq(uint256(guest.status), uint256(p.guests[people[i]]), "guest");
                bool isAtRisk = guest.status == ITurnout.GuestStatus.Seated && guest.revision == state.revision;
                vm.assertEq(isAtRisk, mayForfeit(p, people[i]), "at risk");
                vm.assertEq(turnout.owed(p.id, people[i]), open ? 0 : claim(p, people[i]), "owed");
            }
        }
    }

    /// @notice Settles what still can be, lets the rest lapse, and has everyone claim everything.
    function windUp() external {
        for (uint256 e; e < parties.length; ++e) {
            uint256 settles = parties[e].terms.schedule.end + 24 hours;
            if (settles > block.timestamp) vm.warp(settles);
            address host = hostOrCoHost(parties[e]);
            // Some come at the last moment, so that there are shares and a remainder to pay.
            if (e % 2 == 0) checkIn(parties[e], host, _everyOther());
            settle(parties[e], host);
            payOut(parties[e], people);
        }
        for (uint256 t; t < tokens.length; ++t) {
            for (uint256 i; i < people.length; ++i) {
                withdraw(people[i], tokens[t]);
            }
            vm.assertEq(balanceOf(tokens[t], address(turnout)), 0, "left over");
        }
    }

    function _assertSamePolicy(Party storage p) private view {
        ITurnoutV2.Policy memory policy = turnout.getPolicy(p.id);
        bool hasLink = p.access == ITurnoutV2.Access.Invitation && p.invitationKey != 0;
        vm.assertEq(uint256(policy.access), uint256(p.access), "access");
        vm.assertEq(policy.invitation != address(0), hasLink, "invitation");
        vm.assertEq(policy.replacements, p.replacements, "replacements");
        vm.assertEq(policy.detailsAt, p.detailsAt, "detailsAt");
        vm.assertEq(policy.formAt, p.formAt, "formAt");
    }

    function _everyOther() private view returns (address[] memory half) {
        half = new address[](people.length / 2);
        for (uint256 i; i < half.length; ++i) {
            half[i] = people[2 * i];
        }
    }

    function _claims(Party storage p) private view returns (uint256 total) {
        for (uint256 i; i < people.length; ++i) {
            total += claim(p, people[i]);
        }
    }

    /// @dev A fee that a token starts to take after the deposit is the recipient's loss alone.
    function _received(address token, address account) private view returns (uint256) {
        return balanceOf(token, account) + (token == address(feeToken) ? feeToken.feesLost(account) : 0);
    }
}
