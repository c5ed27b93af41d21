// SPDX-License-Identifier: MIT
pragma solidity 0.8.37;

import {ITurnout} from "../src/ITurnout.sol";
import {ITurnoutV2} from "../src/ITurnoutV2.sol";
import {FormFixture} from "./support/FormFixture.sol";
import {vm} from "./support/Vm.sol";

contract SetNoteTest is FormFixture {
    function test_aSeatedWaitingOrCheckedInGuestReplacesTheirs() public {
        terms.capacity = 2;
        create();
        rsvp(ada);
        rsvp(ben);
        queue(cleo);
        checkIn(ben);
        bytes memory before = abi.encode(state());

        address[] memory guests = list(ada, ben, cleo);
        for (uint256 i; i < guests.length; ++i) {
            vm.expectEmit();
            emit ITurnoutV2.NoteSet(id, guests[i], entry.note);
            _setNote(guests[i]);
        }
        vm.assertEq(abi.encode(state()), before);
    }

    function test_nobodyElseHasOne() public {
        expectError(ITurnout.NoDeposit.selector, ada);
        _setNote(ada);
        join(ada);
        cancelRsvp(ada);
        expectError(ITurnout.NoDeposit.selector, ada);
        _setNote(ada);
    }

    function test_keepsToTheLimits() public {
        join(ada);
        entry.note.name = zeros(257);
        expectTooLong("name", 256);
        _setNote(ada);
    }

    function test_endsWhenTheEventCloses() public {
        join(ada);
        settle();
        expectClosed(ITurnout.Status.Settled);
        _setNote(ada);
    }

    function _setNote(address guest) private {
        vm.prank(guest);
        turnout.setNote(id, entry.note);
    }
}
