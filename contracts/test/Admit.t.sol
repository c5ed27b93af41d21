// SPDX-License-Identifier: MIT
pragma solidity 0.8.37;

import {Multicall} from "@openzeppelin/contracts/utils/Multicall.sol";
import {ITurnout} from "../src/ITurnout.sol";
import {ITurnoutV2} from "../src/ITurnoutV2.sol";
import {FormFixture} from "./support/FormFixture.sol";
import {bound, vm} from "./support/Vm.sol";

contract AdmitTest is FormFixture {
    function setUp() public override {
        super.setUp();
        terms.capacity = 2;
        createWith(APPROVAL);
        join(ada);
        join(ben);
        join(cleo);
    }

    function test_seatsTheNamedGuestsWhateverTheirPlace() public {
        vm.expectEmit();
        emit ITurnout.Promoted(id, cleo);
        admit(cleo);
        assertGuest(cleo, ITurnout.GuestStatus.Seated);
        assertGuest(ada, ITurnout.GuestStatus.Waiting);
        vm.assertEq(state().seats, 1);
        vm.assertEq(state().waiting, 2);
        assertBalance(address(turnout), 3 * DEPOSIT);
    }

    function test_skipsWhoeverIsNotWaitingEvenWhenFull() public {
        turnout.admit(id, list(ada, ben, ada));
        checkIn(ben);
        vm.warp(CUTOFF);
        turnout.admit(id, list(stranger, ada, ben));
        assertGuest(stranger, ITurnout.GuestStatus.None);
        assertGuest(ben, ITurnout.GuestStatus.CheckedIn);
        vm.assertEq(turnout.getGuest(id, ada).revision, 0);
        vm.assertEq(state().seats, 2);
    }

    function test_seatsNobodyUnlessAllFit() public {
        vm.expectRevert(ITurnout.EventFull.selector);
        turnout.admit(id, list(ada, ben, cleo));
    }

    function test_aGuestAdmittedBeforeTheCutoffCanForfeit() public {
        vm.warp(CUTOFF - 1);
        turnout.admit(id, list(ada, ben, ben));
        settleWithout(ada, ben);
        assertBalance(ada, 0);
        assertBalance(ben, 2 * DEPOSIT);
    }

    function test_aGuestAdmittedFromTheCutoffCannot() public {
        admit(ben);
        vm.warp(CUTOFF);
        vm.expectEmit();
        emit ITurnoutV2.Excused(id, ada);
        vm.expectEmit();
        emit ITurnout.Promoted(id, ada);
        admit(ada);
        vm.assertEq(turnout.getGuest(id, ada).revision, EXCUSED);
        settleWithout(ada, ben);
        assertBalance(ada, DEPOSIT);
        assertBalance(ben, DEPOSIT);
    }

    function test_norCanOneWhoAskedBeforeAReschedule() public {
        postpone(1 days);
        turnout.admit(id, list(ada, ben, ben));
        settleWithout(ada, ben);
        assertBalance(ada, DEPOSIT);
    }

    function testFuzz_anExcusedGuestMayLeaveAtAnyTime(uint256 time) public {
        vm.warp(CUTOFF);
        admit(ada);
        vm.warp(bound(time, CUTOFF, LAPSES + 7 days));
        cancelRsvp(ada);
        assertBalance(ada, DEPOSIT);
        vm.assertEq(state().seats, 0);
    }

    function test_anExcusedGuestWhoComesGetsAShare() public {
        admit(ada);
        vm.warp(START);
        admit(ben);
        settleWithout(ada, ben);
        assertBalance(ben, 2 * DEPOSIT);
    }

    function test_anExcuseOutlivesAReschedule() public {
        vm.warp(CUTOFF);
        admit(ada);
        postpone(7 days);
        entry.revision = 1;
        join(dev);
        admit(dev);
        settleWithout(ada, dev);
        assertBalance(ada, DEPOSIT);
    }

    function test_anExcuseEndsWhenTheGuestLeaves() public {
        _fillAnOpenEventAndQueue(dev);
        vm.warp(CUTOFF);
        turnout.setCapacity(id, 3);
        admit(dev);
        cancelRsvp(dev);
        rsvp(dev);
        expectError(ITurnout.CutoffPassed.selector, CUTOFF);
        cancelRsvp(dev);
    }

    function test_withoutApprovalItOpensAtTheCutoff() public {
        createWith(INVITATION);
        vm.warp(CUTOFF - 1);
        expectError(ITurnoutV2.TooEarlyToAdmit.selector, CUTOFF);
        admit(dev);
        _fillAnOpenEventAndQueue(dev);
        expectError(ITurnoutV2.TooEarlyToAdmit.selector, CUTOFF);
        admit(dev);

        vm.warp(CUTOFF);
        turnout.setCapacity(id, 3);
        admit(dev);
        assertGuest(dev, ITurnout.GuestStatus.Seated);
        vm.assertEq(state().atRisk, 2);
    }

    function test_oneTransactionLetsAWaitingGuestInAtTheDoor() public {
        _fillAnOpenEventAndQueue(dev);
        vm.warp(START);
        bytes[] memory calls = new bytes[](3);
        calls[0] = abi.encodeCall(ITurnout.setCapacity, (id, 3));
        calls[1] = abi.encodeCall(ITurnoutV2.admit, (id, list(dev)));
        calls[2] = abi.encodeCall(ITurnout.checkIn, (id, list(dev)));
        Multicall(address(turnout)).multicall(calls);
        assertGuest(dev, ITurnout.GuestStatus.CheckedIn);
        assertBalance(dev, DEPOSIT);
    }

    function test_onlyAHostAdmitsAndOnlyUntilTheEventCloses() public {
        turnout.setDoorStaff(id, dev, true);
        expectNotHost(dev);
        admit(ada);
        expectNotHost(ada);
        admit(ada);
        vm.warp(LAPSES);
        expectClosed(ITurnout.Status.Lapsed);
        admit(ada);
    }

    function _fillAnOpenEventAndQueue(address guest) private {
        create();
        seatCrowd(2);
        queue(guest);
    }
}
