// SPDX-License-Identifier: MIT
pragma solidity 0.8.37;

import {ITurnout} from "../src/ITurnout.sol";
import {Fixture} from "./support/Fixture.sol";
import {vm} from "./support/Vm.sol";

contract PermissionsTest is Fixture {
    function testFuzz_onlyTheHostManagesAnEvent(address caller, bool isStaff) public {
        vm.assume(caller != address(this));
        rsvp(ada);
        turnout.setDoorStaff(id, caller, isStaff);

        expectNotHost(caller);
        turnout.editDetails(id, details);
        expectNotHost(caller);
        postpone(1 days);
        expectNotHost(caller);
        turnout.setCapacity(id, 20);
        expectNotHost(caller);
        turnout.setDoorStaff(id, caller, true);
        expectNotHost(caller);
        turnout.release(id, ada);
        expectNotHost(caller);
        turnout.cancelEvent(id);
        vm.warp(SETTLES);
        expectNotHost(caller);
        turnout.settle(id);
    }

    function test_doorStaffCheckInUntilTheyAreRemoved() public {
        rsvp(ada);
        vm.expectEmit();
        emit ITurnout.DoorStaffSet(id, dev, true);
        turnout.setDoorStaff(id, dev, true);
        vm.assertTrue(turnout.isDoorStaff(id, dev));
        vm.prank(dev);
        checkIn(ada);
        assertBalance(ada, DEPOSIT);

        turnout.setDoorStaff(id, dev, false);
        _expectTurnedAway(dev);
    }

    function test_doorStaffServeOneEvent() public {
        turnout.setDoorStaff(id, dev, true);
        create();
        _expectTurnedAway(dev);
    }

    function test_guestsCannotCheckThemselvesIn() public {
        rsvp(ada);
        _expectTurnedAway(ada);
    }

    function test_aCancelledEventIsClosed() public {
        rsvp(ada);
        turnout.cancelEvent(id);
        _assertClosed(ITurnout.Status.Cancelled);
    }

    function test_aSettledEventIsClosed() public {
        rsvp(ada);
        settle();
        _assertClosed(ITurnout.Status.Settled);
    }

    function test_aLapsedEventIsClosedEvenBeforeThatIsLogged() public {
        rsvp(ada);
        vm.warp(LAPSES);
        _assertClosed(ITurnout.Status.Lapsed);
    }

    function test_plainTransfersAreRefused() public {
        vm.deal(address(this), 1);
        (bool accepted,) = address(turnout).call{value: 1}("");
        vm.assertFalse(accepted);
    }

    function _expectTurnedAway(address caller) private {
        vm.prank(caller);
        expectError(ITurnout.NotDoorStaff.selector, caller);
        checkIn(ada);
    }

    function _assertClosed(ITurnout.Status status) private {
        assertStatus(status);
        expectClosed(status);
        rsvp(ben);
        expectClosed(status);
        queue(ben);
        expectClosed(status);
        cancelRsvp(ada);
        expectClosed(status);
        checkIn(ada);
        expectClosed(status);
        postpone(30 days);
        expectClosed(status);
        turnout.release(id, ada);
        expectClosed(status);
        turnout.setCapacity(id, 20);
        expectClosed(status);
        turnout.fillSeats(id);
        expectClosed(status);
        turnout.setDoorStaff(id, dev, true);
        expectClosed(status);
        turnout.cancelEvent(id);
        expectClosed(status);
        turnout.settle(id);
    }
}
