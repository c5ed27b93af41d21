// SPDX-License-Identifier: MIT
pragma solidity 0.8.37;

import {ITurnout} from "../src/ITurnout.sol";
import {Fixture} from "./support/Fixture.sol";
import {bound, vm} from "./support/Vm.sol";

contract WaitlistTest is Fixture {
    function setUp() public override {
        super.setUp();
        turnout.setCapacity(id, 1);
        rsvp(ada);
    }

    function test_queuesWithTheDeposit() public {
        vm.expectEmit();
        emit ITurnout.Waitlisted(id, ben, 1);
        queue(ben);
        assertGuest(ben, ITurnout.GuestStatus.Waiting);
        assertBalance(address(turnout), 2 * DEPOSIT);
        vm.assertEq(state().waiting, 1);

        expectError(ITurnout.AlreadyJoined.selector, ben);
        queue(ben);
        expectError(ITurnout.WrongValue.selector, 0, DEPOSIT);
        turnout.joinWaitlist(id);
    }

    function test_takesASeatThatIsFreeByNow() public {
        cancelRsvp(ada);
        vm.expectEmit();
        emit ITurnout.RSVPed(id, ben);
        queue(ben);
        assertGuest(ben, ITurnout.GuestStatus.Seated);
    }

    function test_closesAtTheCutoff() public {
        vm.warp(CUTOFF - 1);
        queue(ben);
        vm.warp(CUTOFF);
        expectError(ITurnout.CutoffPassed.selector, CUTOFF);
        queue(cleo);
        expectError(ITurnout.CutoffPassed.selector, CUTOFF);
        turnout.fillSeats(id);
    }

    function test_aFreedSeatGoesToTheFirstInLine() public {
        queue(ben);
        queue(cleo);
        vm.expectEmit();
        emit ITurnout.Promoted(id, ben);
        cancelRsvp(ada);
        assertGuest(cleo, ITurnout.GuestStatus.Waiting);
        vm.assertEq(state().atRisk, 1);

        turnout.release(id, ben);
        assertGuest(cleo, ITurnout.GuestStatus.Seated);
    }

    function testFuzz_addedSeatsKeepTheOrderWhoeverLeft(uint16 leavers, uint256 added) public {
        address[] memory guests = _queueCrowd(16);
        for (uint256 i; i < guests.length; ++i) {
            if ((leavers >> i) & 1 == 1) cancelRsvp(guests[i]);
        }
        added = bound(added, 0, 17);
        turnout.setCapacity(id, uint32(1 + added));

        for (uint256 i; i < guests.length; ++i) {
            if ((leavers >> i) & 1 == 1) continue;
            assertGuest(guests[i], added > 0 ? ITurnout.GuestStatus.Seated : ITurnout.GuestStatus.Waiting);
            if (added > 0) added--;
        }
    }

    function test_comingBackMeansTheEndOfTheLine() public {
        queue(ben);
        queue(cleo);
        cancelRsvp(ben);
        queue(ben);
        cancelRsvp(ada);
        assertGuest(cleo, ITurnout.GuestStatus.Seated);
        assertGuest(ben, ITurnout.GuestStatus.Waiting);
    }

    function test_seatsBeyondOneCallAreKeptFromNewcomers() public {
        address[] memory guests = _queueCrowd(102);
        turnout.setCapacity(id, 200);
        vm.assertEq(state().waiting, 2);
        vm.expectRevert(ITurnout.EventFull.selector);
        rsvp(ben);
        queue(ben);
        assertGuest(ben, ITurnout.GuestStatus.Waiting);

        vm.prank(stranger);
        turnout.fillSeats(id);
        assertGuest(guests[101], ITurnout.GuestStatus.Seated);
        assertGuest(ben, ITurnout.GuestStatus.Seated);
    }

    function test_fromTheCutoffNobodyIsPromotedAndAFreeSeatIsAnyones() public {
        queue(ben);
        vm.warp(CUTOFF);
        turnout.release(id, ada);
        turnout.setCapacity(id, 2);
        assertGuest(ben, ITurnout.GuestStatus.Waiting);
        rsvp(cleo);
        assertGuest(cleo, ITurnout.GuestStatus.Seated);
    }

    function test_aCancelledEventPromotesNobody() public {
        queue(ben);
        postpone(1 days);
        turnout.cancelEvent(id);
        cancelRsvp(ada);
        assertGuest(ben, ITurnout.GuestStatus.Waiting);
    }

    function testFuzz_aWaitingGuestCanLeaveAtAnyTime(uint256 time) public {
        queue(ben);
        vm.warp(bound(time, NOW, LAPSES + 7 days));
        vm.expectEmit();
        emit ITurnout.WaitlistLeft(id, ben);
        cancelRsvp(ben);
        assertBalance(ben, DEPOSIT);
        vm.assertEq(state().waiting, 0);
        vm.assertEq(state().seats, 1);
    }

    function test_aWaitingGuestNeverForfeits() public {
        queue(ben);
        checkIn(ada);
        settle();
        vm.assertEq(turnout.owed(id, ada), 0);
        turnout.payOut(id, list(ben));
        assertBalance(ben, DEPOSIT);

        expectError(ITurnout.NoDeposit.selector, ben);
        cancelRsvp(ben);
    }

    function _queueCrowd(uint256 count) private returns (address[] memory guests) {
        guests = crowd(count);
        for (uint256 i; i < count; ++i) {
            queue(guests[i]);
        }
    }
}
