// SPDX-License-Identifier: MIT
pragma solidity 0.8.37;

import {ITurnout} from "../src/ITurnout.sol";
import {Fixture} from "./support/Fixture.sol";
import {bound, vm} from "./support/Vm.sol";

/// @notice `editDetails` and `setCapacity`.
contract EditTest is Fixture {
    function testFuzz_newWordsExcuseNobody(string memory description) public {
        rsvp(ada);
        details.description = description;
        vm.expectEmit();
        emit ITurnout.DetailsEdited(id, details);
        turnout.editDetails(id, details);
        vm.assertEq(state().revision, 0);
        vm.assertEq(state().atRisk, 1);
    }

    function test_aNewPlaceCountsAsOneReschedule() public {
        rsvp(ada);
        details.location = "The park";
        vm.expectEmit();
        emit ITurnout.Rescheduled(id, terms.schedule, 1);
        turnout.editDetails(id, details);
        turnout.editDetails(id, details);
        vm.assertEq(state().revision, 1);

        vm.warp(START);
        cancelRsvp(ada);
        assertBalance(ada, DEPOSIT);
    }

    function test_afterTheEndTheWordsCanChangeButNotThePlace() public {
        vm.warp(END);
        details.description = "Thanks for coming";
        turnout.editDetails(id, details);
        details.location = "The park";
        expectError(ITurnout.EventEnded.selector, END);
        turnout.editDetails(id, details);
    }

    function test_editsKeepToTheTextLimits() public {
        details.name = text(257);
        vm.expectPartialRevert(ITurnout.TextTooLong.selector);
        turnout.editDetails(id, details);
    }

    function testFuzz_capacityNeverFallsBelowTheSeatsTaken(uint256 seats, uint8 capacity) public {
        seats = bound(seats, 1, 10);
        capacity = uint8(bound(capacity, 1, 20));
        seatCrowd(seats);
        if (capacity < seats) {
            expectError(ITurnout.CapacityBelowSeats.selector, capacity, seats);
        } else {
            vm.expectEmit();
            emit ITurnout.CapacityChanged(id, capacity);
        }
        turnout.setCapacity(id, capacity);
        vm.assertEq(state().capacity, capacity < seats ? 10 : capacity);
    }

    function test_capacityCannotBeZero() public {
        vm.expectRevert(ITurnout.ZeroCapacity.selector);
        turnout.setCapacity(id, 0);
    }
}
