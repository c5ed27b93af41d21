// SPDX-License-Identifier: MIT
pragma solidity 0.8.37;

import {Multicall} from "@openzeppelin/contracts/utils/Multicall.sol";
import {ITurnout} from "../src/ITurnout.sol";
import {Fixture} from "./support/Fixture.sol";
import {bound, vm} from "./support/Vm.sol";

contract RsvpTest is Fixture {
    function testFuzz_takesASeatUntilTheStart(uint128 deposit, uint256 time) public {
        terms.deposit = deposit;
        create();
        vm.warp(bound(time, NOW, START - 1));
        vm.expectEmit();
        emit ITurnout.RSVPed(id, ada);
        rsvp(ada);

        assertGuest(ada, ITurnout.GuestStatus.Seated);
        assertBalance(address(turnout), deposit);
        vm.assertEq(state().seats, 1);
        vm.assertEq(state().atRisk, 1);
    }

    function test_closesAtTheStart() public {
        vm.warp(START - 1);
        rsvp(ada);
        vm.warp(START);
        expectError(ITurnout.EventStarted.selector, START);
        rsvp(ben);
    }

    function testFuzz_needsTheExactDeposit(uint256 value) public {
        value = bound(value, 0, 2 * DEPOSIT);
        vm.assume(value != DEPOSIT);
        vm.deal(address(this), value);
        expectError(ITurnout.WrongValue.selector, value, DEPOSIT);
        turnout.rsvp{value: value}(id);
    }

    function test_oncePerAddress() public {
        rsvp(ada);
        expectError(ITurnout.AlreadyJoined.selector, ada);
        rsvp(ada);
        checkIn(ada);
        expectError(ITurnout.AlreadyJoined.selector, ada);
        rsvp(ada);
    }

    function test_refusedWhenFull() public {
        seatCrowd(10);
        vm.expectRevert(ITurnout.EventFull.selector);
        rsvp(ada);
    }

    function test_multicallCannotCountOnePaymentTwice() public {
        bytes[] memory calls = new bytes[](2);
        calls[0] = abi.encodeCall(ITurnout.rsvp, (id));
        create();
        calls[1] = abi.encodeCall(ITurnout.rsvp, (id));
        uint256 value = actAsFunded(ada);
        (bool accepted,) = address(turnout).call{value: value}(abi.encodeCall(Multicall.multicall, (calls)));
        vm.assertFalse(accepted);
    }
}
