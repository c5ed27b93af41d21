// SPDX-License-Identifier: MIT
pragma solidity 0.8.37;

import {ITurnout} from "../src/ITurnout.sol";
import {ITurnoutV2} from "../src/ITurnoutV2.sol";
import {FormFixture} from "./support/FormFixture.sol";
import {vm} from "./support/Vm.sol";

contract CoHostTest is FormFixture {
    function setUp() public override {
        super.setUp();
        turnout.setCoHost(id, dev, true);
    }

    function test_appointingAndRemovingAreLogged() public {
        vm.expectEmit();
        emit ITurnoutV2.CoHostSet(id, ada, true);
        turnout.setCoHost(id, ada, true);
        vm.assertTrue(turnout.isCoHost(id, ada));
        vm.expectEmit();
        emit ITurnoutV2.CoHostSet(id, ada, false);
        turnout.setCoHost(id, ada, false);
        vm.assertFalse(turnout.isCoHost(id, ada));
    }

    function test_aCoHostMakesEveryCallThatTheHostDoesUntilRemoved() public {
        createWith(INVITATION);
        joinInvited(ada);
        joinInvited(ben);
        vm.warp(CUTOFF);
        bytes[13] memory calls = [
            abi.encodeCall(ITurnoutV2.admit, (id, list(cleo))),
            abi.encodeCall(ITurnoutV2.decline, (id, list(cleo))),
            abi.encodeCall(ITurnoutV2.setForm, (id, form)),
            abi.encodeCall(ITurnoutV2.replaceInvitation, (id, stranger)),
            abi.encodeCall(ITurnoutV2.shareKey, (id, ada, "a sealed key")),
            abi.encodeCall(ITurnoutV2.announce, (id, "Room 2", "")),
            abi.encodeCall(ITurnout.editDetails, (id, details)),
            abi.encodeCall(ITurnout.reschedule, (id, schedule(START, END + 1, CUTOFF))),
            abi.encodeCall(ITurnout.setCapacity, (id, 20)),
            abi.encodeCall(ITurnout.setDoorStaff, (id, cleo, true)),
            abi.encodeCall(ITurnout.release, (id, ada)),
            abi.encodeCall(ITurnout.checkIn, (id, list(ben))),
            abi.encodeCall(ITurnout.cancelEvent, (id))
        ];
        for (uint256 i; i < calls.length; ++i) {
            vm.assertEq(_succeeds(calls[i]), false, vm.toString(i));
            turnout.setCoHost(id, dev, true);
            vm.assertEq(_succeeds(calls[i]), true, vm.toString(i));
            turnout.setCoHost(id, dev, false);
        }
    }

    function test_onlyTheHostAppointsOrRemoves() public {
        expectNotHost(dev);
        turnout.setCoHost(id, ada, true);
        expectNotHost(dev);
        turnout.setCoHost(id, dev, false);
        expectNotHost(stranger);
        turnout.setCoHost(id, stranger, true);
    }

    function test_aCoHostServesOneEvent() public {
        create();
        expectNotHost(dev);
        turnout.cancelEvent(id);
    }

    function test_noMoneyGoesToACoHostWhoRunsTheEvent() public {
        terms.deposit = 5;
        create();
        turnout.setCoHost(id, dev, true);
        rsvp(ada);
        rsvp(ben);
        rsvp(cleo);
        rsvp(stranger);

        vm.warp(SETTLES);
        vm.startPrank(dev);
        turnout.release(id, stranger);
        turnout.checkIn(id, list(ada, ben, ben));
        turnout.settle(id);
        turnout.payOut(id, list(ada, ben, dev));
        assertBalance(dev, 0);
        assertBalance(stranger, 5);
        assertBalance(ada, 5 + 2);
        assertBalance(address(this), 1);
    }

    function test_aCoHostCanBeRemovedOnceTheEventIsClosed() public {
        turnout.cancelEvent(id);
        turnout.setCoHost(id, dev, false);
        expectNotHost(dev);
        turnout.announce(id, "It is back on", "");
    }

    function test_anUnknownEventHasNone() public {
        expectError(ITurnout.UnknownEvent.selector, 0);
        turnout.setCoHost(0, dev, true);
    }

    function _succeeds(bytes memory call) private returns (bool succeeded) {
        vm.prank(dev);
        (succeeded,) = address(turnout).call(call);
    }
}
