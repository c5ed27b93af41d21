// SPDX-License-Identifier: MIT
pragma solidity 0.8.37;

import {ITurnout} from "../src/ITurnout.sol";
import {FormFixture} from "./support/FormFixture.sol";
import {bound, vm} from "./support/Vm.sol";
import {Wallet} from "./support/Wallet.sol";

contract DeclineTest is FormFixture {
    function setUp() public override {
        super.setUp();
        createWith(APPROVAL);
        join(ada);
        join(ben);
    }

    function testFuzz_refundsAtAnyTimeUntilTheEventCloses(uint256 time) public {
        vm.warp(bound(time, NOW, LAPSES - 1));
        vm.expectEmit();
        emit ITurnout.Released(id, ada);
        turnout.decline(id, list(ada));
        assertGuest(ada, ITurnout.GuestStatus.None);
        assertBalance(ada, DEPOSIT);
        vm.assertEq(state().waiting, 1);
    }

    function test_skipsRepeatsStrangersAndAnyoneAdmittedMeanwhile() public {
        admit(ben);
        turnout.decline(id, list(stranger, ada, ada));
        turnout.decline(id, list(ben));
        assertGuest(ben, ITurnout.GuestStatus.Seated);
        assertBalance(ada, DEPOSIT);
        assertBalance(address(turnout), DEPOSIT);
    }

    function test_aWalletThatRefusesGetsACreditAndBlocksNobody() public {
        Wallet wallet = new Wallet();
        wallet.setMood(Wallet.Mood.Refuse);
        join(address(wallet));
        turnout.decline(id, list(ada, address(wallet), ben));
        assertCredit(address(wallet), DEPOSIT);
        assertBalance(ben, DEPOSIT);
    }

    function test_keepsTheRestOfAWaitlistInOrder() public {
        create();
        seatCrowd(10);
        queue(cleo);
        queue(dev);
        turnout.decline(id, list(cleo));
        assertBalance(cleo, DEPOSIT);
        turnout.setCapacity(id, 11);
        assertGuest(dev, ITurnout.GuestStatus.Seated);
    }

    function test_onlyAHostDeclinesAndOnlyUntilTheEventCloses() public {
        turnout.setDoorStaff(id, dev, true);
        expectNotHost(dev);
        turnout.decline(id, list(ada));

        turnout.cancelEvent(id);
        turnout.payOut(id, list(ada));
        expectClosed(ITurnout.Status.Cancelled);
        turnout.decline(id, list(ada));
    }
}
