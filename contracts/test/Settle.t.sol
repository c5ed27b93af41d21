// SPDX-License-Identifier: MIT
pragma solidity 0.8.37;

import {ITurnout} from "../src/ITurnout.sol";
import {Fixture} from "./support/Fixture.sol";
import {bound, vm} from "./support/Vm.sol";

contract SettleTest is Fixture {
    function testFuzz_thoseWhoCameShareAndTheHostGetsTheDust(uint128 deposit, uint256 came, uint256 missed) public {
        (came, missed) = (bound(came, 1, 7), bound(missed, 0, 3));
        terms.deposit = deposit;
        address[] memory guests = _hold(came, missed);
        uint256 pot = missed * deposit;

        vm.warp(SETTLES);
        vm.expectEmit();
        emit ITurnout.Settled(id, pot, pot / came, pot % came);
        turnout.settle(id);
        turnout.payOut(id, guests);

        for (uint256 i; i < guests.length; ++i) {
            assertBalance(guests[i], i < came ? deposit + pot / came : 0);
        }
        assertBalance(address(this), pot % came);
        assertBalance(address(turnout), 0);
    }

    function testFuzz_aBeneficiaryGetsAllThatIsForfeited(uint128 deposit, uint256 came, uint256 missed) public {
        (came, missed) = (bound(came, 1, 5), bound(missed, 0, 5));
        (terms.deposit, terms.beneficiary) = (deposit, dev);
        address[] memory guests = _hold(came, missed);

        vm.warp(SETTLES);
        vm.expectEmit();
        emit ITurnout.Settled(id, missed * deposit, 0, 0);
        turnout.settle(id);
        turnout.payOut(id, guests);

        assertBalance(dev, missed * deposit);
        assertBalance(guests[0], deposit);
        assertCredit(guests[0], 0);
        assertBalance(address(turnout), 0);
    }

    function testFuzz_ifNobodyWasCheckedInNobodyForfeits(bool hasBeneficiary) public {
        if (hasBeneficiary) terms.beneficiary = dev;
        address[] memory guests = _hold(0, 2);
        settle();
        turnout.payOut(id, guests);
        assertBalance(guests[0], DEPOSIT);
        assertBalance(guests[1], DEPOSIT);
    }

    function test_opensADayAfterTheEnd() public {
        vm.warp(SETTLES - 1);
        expectError(ITurnout.TooEarlyToSettle.selector, SETTLES);
        turnout.settle(id);
    }

    function test_worksUntilTheLapseAndThenStands() public {
        address[] memory guests = _hold(1, 1);
        vm.warp(LAPSES - 1);
        turnout.settle(id);
        vm.warp(LAPSES + 365 days);
        assertStatus(ITurnout.Status.Settled);
        vm.assertEq(turnout.owed(id, guests[0]), DEPOSIT);
        vm.assertEq(turnout.owed(id, guests[1]), 0);
        expectClosed(ITurnout.Status.Settled);
        turnout.lapse(id);
    }

    function _hold(uint256 came, uint256 missed) private returns (address[] memory guests) {
        create();
        guests = seatCrowd(came + missed);
        turnout.checkIn(id, crowd(came));
    }
}
