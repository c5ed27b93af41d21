// SPDX-License-Identifier: MIT
pragma solidity 0.8.37;

import {ITurnout} from "../src/ITurnout.sol";
import {ITurnoutV2} from "../src/ITurnoutV2.sol";
import {FormFixture} from "./support/FormFixture.sol";
import {bound, vm} from "./support/Vm.sol";

/// @notice Requests, before a host has answered them.
contract ApprovalTest is FormFixture {
    function setUp() public override {
        super.setUp();
        terms.capacity = 2;
        createWith(APPROVAL);
    }

    function test_aRequestHoldsTheDepositAndNoSeat() public {
        vm.expectEmit();
        emit ITurnout.Waitlisted(id, ada, 1);
        vm.expectEmit();
        emit ITurnoutV2.NoteSet(id, ada, entry.note);
        join(ada);
        entry.mayWait = true;
        join(ben);
        join(cleo);
        vm.assertEq(state().seats, 0);
        vm.assertEq(state().waiting, 3);
        assertBalance(address(turnout), 3 * DEPOSIT);
    }

    function test_requestsAreTakenUntilTheStart() public {
        vm.warp(START - 1);
        join(ada);
        assertGuest(ada, ITurnout.GuestStatus.Waiting);
        vm.warp(START);
        expectError(ITurnout.EventStarted.selector, START);
        join(ben);
    }

    function test_aGuestAsksOnceAtATime() public {
        join(ada);
        expectError(ITurnout.AlreadyJoined.selector, ada);
        join(ada);
    }

    function test_aRequestNamesTheRevision() public {
        postpone(1 days);
        expectError(ITurnoutV2.TermsChanged.selector, 0, 1);
        join(ada);
    }

    function testFuzz_aRequestCanBeWithdrawnAtAnyTime(uint256 time) public {
        join(ada);
        vm.warp(bound(time, NOW, LAPSES + 7 days));
        vm.expectEmit();
        emit ITurnout.WaitlistLeft(id, ada);
        cancelRsvp(ada);
        assertBalance(ada, DEPOSIT);
    }

    function test_anUnansweredRequestNeverForfeits() public {
        join(ada);
        join(ben);
        join(cleo);
        admit(ben);
        settleWithout(ada, ben);
        cancelRsvp(cleo);
        assertBalance(ada, DEPOSIT);
        assertBalance(ben, DEPOSIT);
        assertBalance(cleo, DEPOSIT);
    }

    function test_nobodyIsPromoted() public {
        join(ada);
        join(ben);
        join(cleo);
        turnout.admit(id, list(ben, cleo, cleo));

        cancelRsvp(ben);
        turnout.release(id, cleo);
        turnout.setCapacity(id, 5);
        postpone(1 days);
        turnout.fillSeats(id);
        assertGuest(ada, ITurnout.GuestStatus.Waiting);
        vm.assertEq(state().seats, 0);
    }

    function test_theDoorSkipsARequest() public {
        join(ada);
        checkIn(ada);
        assertGuest(ada, ITurnout.GuestStatus.Waiting);
        assertBalance(ada, 0);
    }
}
