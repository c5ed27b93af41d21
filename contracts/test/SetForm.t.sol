// SPDX-License-Identifier: MIT
pragma solidity 0.8.37;

import {ITurnout} from "../src/ITurnout.sol";
import {ITurnoutV2} from "../src/ITurnoutV2.sol";
import {FormFixture} from "./support/FormFixture.sol";
import {vm} from "./support/Vm.sol";

contract SetFormTest is FormFixture {
    function setUp() public override {
        super.setUp();
        form.place = "a sealed place";
        createWith(OPEN);
        join(ada);
    }

    function testFuzz_newKeysAndQuestionsExcuseNobody(bytes32 key, string memory questions) public {
        (form.nameKey, form.answerKey, form.questions) = (key, key, questions);
        vm.expectEmit();
        emit ITurnoutV2.FormSet(id, form);
        turnout.setForm(id, form);
        vm.assertEq(state().revision, 0);
        vm.assertEq(state().atRisk, 1);
    }

    function test_otherBytesForThePlaceCountAsOneReschedule() public {
        form.place = "another sealed place";
        vm.expectEmit();
        emit ITurnoutV2.FormSet(id, form);
        vm.expectEmit();
        emit ITurnout.Rescheduled(id, terms.schedule, 1);
        turnout.setForm(id, form);
        turnout.setForm(id, form);
        vm.assertEq(state().revision, 1);

        rsvp(ben);
        settleWithout(ada, ben);
        assertBalance(ada, DEPOSIT);
        assertBalance(ben, DEPOSIT);
    }

    function test_soDoRemovingAndAddingAPlace() public {
        form.place = "";
        turnout.setForm(id, form);
        vm.assertEq(state().revision, 1);
        form.place = "a sealed place";
        turnout.setForm(id, form);
        vm.assertEq(state().revision, 2);
    }

    function test_aFirstFormWithNoPlaceExcusesNobody() public {
        create();
        rsvp(ada);
        form.place = "";
        turnout.setForm(id, form);
        vm.assertEq(state().atRisk, 1);
    }

    function test_afterTheEndTheQuestionsCanChangeButNotThePlace() public {
        vm.warp(END);
        form.questions = "How was it?";
        vm.expectEmit();
        emit ITurnoutV2.FormSet(id, form);
        turnout.setForm(id, form);
        form.place = "another sealed place";
        expectError(ITurnout.EventEnded.selector, END);
        turnout.setForm(id, form);
    }

    function test_limitsTheQuestionsAndThePlace() public {
        form.questions = string(zeros(8193));
        expectTooLong("questions", 8192);
        turnout.setForm(id, form);
        (form.questions, form.place) = (string(zeros(8192)), zeros(2049));
        expectTooLong("place", 2048);
        turnout.setForm(id, form);
        form.place = zeros(2048);
        turnout.setForm(id, form);
    }

    function test_onlyAHostSetsItAndOnlyUntilTheEventCloses() public {
        expectNotHost(ada);
        turnout.setForm(id, form);
        turnout.cancelEvent(id);
        expectClosed(ITurnout.Status.Cancelled);
        turnout.setForm(id, form);
    }
}
