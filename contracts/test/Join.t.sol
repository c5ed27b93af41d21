// SPDX-License-Identifier: MIT
pragma solidity 0.8.37;

import {ITurnout} from "../src/ITurnout.sol";
import {ITurnoutV2} from "../src/ITurnoutV2.sol";
import {FormFixture} from "./support/FormFixture.sol";
import {PlainToken} from "./support/Tokens.sol";
import {vm} from "./support/Vm.sol";

contract JoinTest is FormFixture {
    function setUp() public override {
        super.setUp();
        terms.capacity = 2;
        createWith(OPEN);
    }

    function test_takesTheSeatTheDepositAndTheNoteTogether() public {
        entry.note = ITurnoutV2.Note({guestKey: "key", publicName: "Ada", name: "name", answers: "answers"});
        vm.expectEmit();
        emit ITurnout.RSVPed(id, ada);
        vm.expectEmit();
        emit ITurnoutV2.NoteSet(id, ada, entry.note);
        join(ada);
        assertGuest(ada, ITurnout.GuestStatus.Seated);
        assertBalance(address(turnout), DEPOSIT);
    }

    function test_takesATokenAndNeedsNoFormOrNote() public {
        createIn(address(new PlainToken()));
        delete entry;
        join(ada);
        assertGuest(ada, ITurnout.GuestStatus.Seated);
        assertBalance(address(turnout), DEPOSIT);
    }

    function testFuzz_takesOnlyTheExactDeposit(uint128 value, bool isRequest) public {
        vm.assume(value != DEPOSIT);
        if (isRequest) createWith(APPROVAL);
        vm.deal(address(this), value);
        expectError(ITurnout.WrongValue.selector, value, DEPOSIT);
        turnout.join{value: value}(id, entry);
    }

    function test_aNewTimePlaceOrSealedPlaceRefusesWhoeverSawTheOld() public {
        postpone(1 days);
        _assertOnlyJoinsAt(1, ada);
        details.location = "The park";
        turnout.editDetails(id, details);
        _assertOnlyJoinsAt(2, ben);
        form.place = "a sealed place";
        turnout.setForm(id, form);
        entry.mayWait = true;
        _assertOnlyJoinsAt(3, cleo);
    }

    function test_aGuestCannotExcuseThemselvesByTheRevisionThatTheySend() public {
        entry.revision = EXCUSED;
        expectError(ITurnoutV2.TermsChanged.selector, EXCUSED, 0);
        join(ada);
    }

    function test_aGuestWhoSawTheNewTermsIsBoundByThem() public {
        postpone(1 days);
        entry.revision = 1;
        join(ada);
        join(ben);
        settleWithout(ada, ben);
        assertBalance(ada, 0);
        assertBalance(ben, 2 * DEPOSIT);
    }

    function test_queuesOnlyAGuestWhoMayWait() public {
        seatCrowd(2);
        vm.expectRevert(ITurnout.EventFull.selector);
        join(ada);

        entry.mayWait = true;
        vm.expectEmit();
        emit ITurnout.Waitlisted(id, ada, 1);
        vm.expectEmit();
        emit ITurnoutV2.NoteSet(id, ada, entry.note);
        join(ada);
        assertGuest(ada, ITurnout.GuestStatus.Waiting);
        assertBalance(address(turnout), 3 * DEPOSIT);
    }

    function test_aGuestWhoMayWaitTakesAFreeSeatUntilTheCutoff() public {
        entry.mayWait = true;
        vm.warp(CUTOFF - 1);
        join(ada);
        assertGuest(ada, ITurnout.GuestStatus.Seated);
        vm.warp(CUTOFF);
        expectError(ITurnout.CutoffPassed.selector, CUTOFF);
        join(ben);
    }

    function test_anyOtherGuestTakesOneUntilTheStart() public {
        vm.warp(START - 1);
        join(ada);
        assertGuest(ada, ITurnout.GuestStatus.Seated);
        vm.warp(START);
        expectError(ITurnout.EventStarted.selector, START);
        join(ben);
    }

    function test_refusesAGuestWhoHasJoined() public {
        rsvp(ada);
        expectError(ITurnout.AlreadyJoined.selector, ada);
        join(ada);
    }

    function test_refusesAClosedOrUnknownEvent() public {
        turnout.cancelEvent(id);
        expectClosed(ITurnout.Status.Cancelled);
        join(ada);
        id = "unknown";
        expectError(ITurnout.UnknownEvent.selector, uint256(id));
        join(ada);
    }

    function test_limitsEachPartOfTheNote() public {
        entry.note.publicName = text(129);
        expectTooLong("publicName", 128);
        join(ada);
        (entry.note.publicName, entry.note.name) = (text(128), zeros(257));
        expectTooLong("name", 256);
        join(ada);
        (entry.note.name, entry.note.answers) = (zeros(256), zeros(8193));
        expectTooLong("answers", 8192);
        join(ada);
        entry.note.answers = zeros(8192);
        join(ada);
        assertGuest(ada, ITurnout.GuestStatus.Seated);
    }

    function _assertOnlyJoinsAt(uint32 revision, address guest) private {
        expectError(ITurnoutV2.TermsChanged.selector, revision - 1, revision);
        join(guest);
        entry.revision = revision;
        join(guest);
        vm.assertEq(turnout.getGuest(id, guest).revision, revision);
    }
}
