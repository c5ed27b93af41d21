// SPDX-License-Identifier: MIT
pragma solidity 0.8.37;

import {ITurnout} from "../src/ITurnout.sol";
import {Fixture} from "./support/Fixture.sol";
import {bound, vm} from "./support/Vm.sol";

contract CheckInTest is Fixture {
    function testFuzz_returnsTheDepositUntilTheLapse(uint128 deposit, uint256 time) public {
        terms.deposit = deposit;
        create();
        rsvp(ada);
        vm.warp(bound(time, NOW, LAPSES - 1));
        vm.expectEmit();
        emit ITurnout.CheckedIn(id, ada);
        checkIn(ada);

        assertGuest(ada, ITurnout.GuestStatus.CheckedIn);
        assertBalance(ada, deposit);
        vm.assertEq(state().seats, 1);
        vm.assertEq(state().checkedIn, 1);
        vm.assertEq(state().atRisk, 0);
    }

    function testFuzz_overlappingListsRefundEachGuestOnce(uint8[8] memory firstDoor, uint8[8] memory secondDoor)
        public
    {
        seatCrowd(10);
        address[] memory scanned = crowd(12);
        bool[12] memory came;
        for (uint256 door; door < 2; ++door) {
            address[] memory batch = new address[](8);
            for (uint256 i; i < batch.length; ++i) {
                uint256 index = (door == 0 ? firstDoor[i] : secondDoor[i]) % scanned.length;
                batch[i] = scanned[index];
                came[index] = index < 10;
            }
            turnout.checkIn(id, batch);
        }

        uint256 count;
        for (uint256 i; i < scanned.length; ++i) {
            assertBalance(scanned[i], came[i] ? DEPOSIT : 0);
            if (came[i]) count++;
        }
        vm.assertEq(state().checkedIn, count);
    }

    function test_skipsWaitingAndUnknownAddresses() public {
        seatCrowd(10);
        queue(ada);
        turnout.checkIn(id, list(ada, stranger, address(0)));
        assertGuest(ada, ITurnout.GuestStatus.Waiting);
        assertBalance(address(turnout), 11 * DEPOSIT);
        vm.assertEq(state().checkedIn, 0);
    }
}
