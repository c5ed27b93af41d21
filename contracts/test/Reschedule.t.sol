// SPDX-License-Identifier: MIT
pragma solidity 0.8.37;

import {ITurnout} from "../src/ITurnout.sol";
import {Fixture} from "./support/Fixture.sol";
import {bound, vm} from "./support/Vm.sol";

contract RescheduleTest is Fixture {
    function testFuzz_earlierGuestsCanLeaveAtAnyTime(uint256 delay, uint256 time) public {
        rsvp(ada);
        uint64 shift = uint64(bound(delay, 1, 1000 days));
        ITurnout.Schedule memory later = schedule(START + shift, END + shift, CUTOFF + shift);
        vm.expectEmit();
        emit ITurnout.Rescheduled(id, later, 1);
        turnout.reschedule(id, later);
        vm.assertEq(abi.encode(state().start, state().end, state().cutoff), abi.encode(later));

        vm.warp(bound(time, NOW, LAPSES + 2 * shift));
        cancelRsvp(ada);
        assertBalance(ada, DEPOSIT);
    }

    function test_onlyLaterGuestsForfeit() public {
        rsvp(ada);
        rsvp(ben);
        postpone(1 days);
        rsvp(cleo);
        checkIn(ben);
        settle();
        turnout.payOut(id, list(ada, ben, cleo));
        assertBalance(ada, DEPOSIT);
        assertBalance(ben, 2 * DEPOSIT);
        assertBalance(cleo, 0);
    }

    function test_leavingAfterSettlementChangesNoShare() public {
        rsvp(ada);
        postpone(1 days);
        rsvp(ben);
        rsvp(cleo);
        checkIn(ben);
        settle();
        cancelRsvp(ada);
        vm.assertEq(turnout.owed(id, ada), 0);
        vm.assertEq(turnout.owed(id, ben), DEPOSIT);
    }

    function test_aGuestWhoQueuedBeforeItCannotForfeitOncePromoted() public {
        seatCrowd(10);
        queue(ada);
        postpone(1 days);
        turnout.setCapacity(id, 11);
        assertGuest(ada, ITurnout.GuestStatus.Seated);
        vm.assertEq(state().atRisk, 0);
    }

    function test_aLaterCutoffServesTheQueueFirst() public {
        seatCrowd(10);
        queue(ada);
        vm.warp(CUTOFF);
        turnout.setCapacity(id, 11);
        postpone(1 days);
        assertGuest(ada, ITurnout.GuestStatus.Seated);
    }

    function test_anEventUnderWayCanKeepItsStart() public {
        vm.warp(START + 1 hours);
        turnout.reschedule(id, schedule(START, END + 1 hours, CUTOFF));
        vm.assertEq(state().end, END + 1 hours);

        expectError(ITurnout.StartInPast.selector, START + 1 hours);
        postpone(1 hours);
        expectError(ITurnout.EndInPast.selector, START + 1 hours);
        turnout.reschedule(id, schedule(START, START + 1 hours, CUTOFF));
    }

    function test_stopsAtTheEnd() public {
        vm.warp(END);
        expectError(ITurnout.EventEnded.selector, END);
        postpone(1 days);
    }

    function test_refusesTheSameSchedule() public {
        vm.expectRevert(ITurnout.ScheduleUnchanged.selector);
        postpone(0);
    }
}
