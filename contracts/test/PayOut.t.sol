// SPDX-License-Identifier: MIT
pragma solidity 0.8.37;

import {ITurnout} from "../src/ITurnout.sol";
import {Fixture} from "./support/Fixture.sol";
import {bound, vm} from "./support/Vm.sol";

/// @notice `cancelEvent`, `lapse` and `payOut`, with one guest checked in, one seated and one waiting.
contract PayOutTest is Fixture {
    function setUp() public override {
        super.setUp();
        turnout.setCapacity(id, 2);
        rsvp(ada);
        rsvp(ben);
        queue(cleo);
        checkIn(ada);
    }

    function testFuzz_cancellingOwesEveryDepositBack(uint256 time) public {
        vm.warp(bound(time, NOW, LAPSES - 1));
        vm.expectEmit();
        emit ITurnout.EventCancelled(id);
        turnout.cancelEvent(id);
        _payOutAndAssertAllAreWhole();
    }

    function testFuzz_lapsingOwesEveryDepositBack(uint256 time) public {
        vm.warp(bound(time, LAPSES, LAPSES + 10_000 days));
        vm.expectEmit();
        emit ITurnout.Lapsed(id);
        _payOutAndAssertAllAreWhole();
    }

    function test_anyoneCanLogTheLapseOnceAndOnTime() public {
        vm.warp(LAPSES - 1);
        expectError(ITurnout.TooEarlyToLapse.selector, LAPSES);
        turnout.lapse(id);

        vm.warp(LAPSES);
        vm.expectEmit();
        emit ITurnout.Lapsed(id);
        vm.prank(stranger);
        turnout.lapse(id);
        expectClosed(ITurnout.Status.Lapsed);
        turnout.lapse(id);
    }

    function test_anOpenEventOwesNothing() public {
        vm.warp(LAPSES - 1);
        vm.assertEq(turnout.owed(id, ben), 0);
        vm.expectRevert(ITurnout.EventStillOpen.selector);
        turnout.payOut(id, list(ben));
    }

    function test_paysEachGuestOnceAndStrangersNothing() public {
        turnout.cancelEvent(id);
        vm.expectEmit();
        emit ITurnout.PaidOut(id, ben, DEPOSIT);
        turnout.payOut(id, list(ben, stranger, ben));
        turnout.payOut(id, list(ben));
        assertBalance(ben, DEPOSIT);
        assertBalance(stranger, 0);
        assertBalance(address(turnout), DEPOSIT);
    }

    function _payOutAndAssertAllAreWhole() private {
        vm.prank(stranger);
        turnout.payOut(id, list(ada, ben, cleo));
        assertBalance(ada, DEPOSIT);
        assertBalance(ben, DEPOSIT);
        assertBalance(cleo, DEPOSIT);
        assertBalance(address(turnout), 0);
    }
}
