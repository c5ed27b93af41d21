// SPDX-License-Identifier: MIT
pragma solidity 0.8.37;

import {ITurnout} from "../src/ITurnout.sol";
import {Fixture} from "./support/Fixture.sol";
import {bound, vm} from "./support/Vm.sol";

/// @notice `cancelRsvp` and `release`.
contract LeaveTest is Fixture {
    function testFuzz_cancellingRefundsInFullUntilTheCutoff(uint128 deposit, uint256 time) public {
        terms.deposit = deposit;
        create();
        rsvp(ada);
        vm.warp(bound(time, NOW, CUTOFF - 1));
        vm.expectEmit();
        emit ITurnout.RSVPCancelled(id, ada);
        cancelRsvp(ada);
        _assertGoneWithTheDeposit(ada);
    }

    function test_cancellingStopsAtTheCutoff() public {
        rsvp(ada);
        rsvp(ben);
        vm.warp(CUTOFF - 1);
        cancelRsvp(ada);
        vm.warp(CUTOFF);
        expectError(ITurnout.CutoffPassed.selector, CUTOFF);
        cancelRsvp(ben);
    }

    function test_aGuestWhoCancelledCanComeBack() public {
        rsvp(ada);
        cancelRsvp(ada);
        rsvp(ada);
        vm.assertEq(state().atRisk, 1);
    }

    function testFuzz_releasingRefundsWithoutAttendanceUntilTheLapse(uint256 time) public {
        rsvp(ada);
        vm.warp(bound(time, NOW, LAPSES - 1));
        vm.expectEmit();
        emit ITurnout.Released(id, ada);
        turnout.release(id, ada);
        _assertGoneWithTheDeposit(ada);
    }

    function test_aDepositComesBackOnce() public {
        rsvp(ada);
        rsvp(ben);
        rsvp(cleo);
        cancelRsvp(ada);
        checkIn(ben);
        address[] memory withoutDeposit = list(ada, ben, stranger);
        for (uint256 i; i < withoutDeposit.length; ++i) {
            expectError(ITurnout.NoDeposit.selector, withoutDeposit[i]);
            cancelRsvp(withoutDeposit[i]);
            expectError(ITurnout.NoDeposit.selector, withoutDeposit[i]);
            turnout.release(id, withoutDeposit[i]);
        }
    }

    function _assertGoneWithTheDeposit(address guest) private view {
        assertGuest(guest, ITurnout.GuestStatus.None);
        assertBalance(guest, terms.deposit);
        vm.assertEq(state().seats, 0);
        vm.assertEq(state().atRisk, 0);
        vm.assertEq(state().checkedIn, 0);
    }
}
