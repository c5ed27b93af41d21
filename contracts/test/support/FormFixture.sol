// SPDX-License-Identifier: MIT
pragma solidity 0.8.37;

import {ITurnout} from "../../src/ITurnout.sol";
import {ITurnoutV2} from "../../src/ITurnoutV2.sol";
import {signPass} from "./Accounts.sol";
import {Fixture} from "./Fixture.sol";
import {vm} from "./Vm.sol";

/// @notice Adds events with a form and an access, and guests who `join` with a note. Until a test
/// calls `createWith`, the current event is one that `createEvent` made.
abstract contract FormFixture is Fixture {
    ITurnoutV2.Access internal constant OPEN = ITurnoutV2.Access.Open;
    ITurnoutV2.Access internal constant INVITATION = ITurnoutV2.Access.Invitation;
    ITurnoutV2.Access internal constant APPROVAL = ITurnoutV2.Access.Approval;
    uint256 internal constant INVITATION_KEY = 0x1417E;
    uint32 internal constant EXCUSED = type(uint32).max;

    ITurnoutV2.Form internal form;
    ITurnoutV2.Entry internal entry;

    function setUp() public virtual override {
        super.setUp();
        (form.nameKey, form.answerKey) = (keccak256("names"), keccak256("answers"));
        entry.note.name = "a sealed name";
    }

    function createWith(ITurnoutV2.Access access) internal {
        id = turnout.createEventWithForm(nextSalt(), terms, details, access, vm.addr(INVITATION_KEY), form);
    }

    /// @notice Joins with `entry` as it stands.
    function join(address guest) internal {
        uint256 value = actAsFunded(guest);
        turnout.join{value: value}(id, entry);
    }

    /// @notice Joins with a pass from the first invitation.
    function joinInvited(address guest) internal {
        entry.pass = signPass(INVITATION_KEY, address(turnout), id, guest);
        join(guest);
    }

    function admit(address guest) internal {
        turnout.admit(id, list(guest));
    }

    function policy() internal view returns (ITurnoutV2.Policy memory) {
        return turnout.getPolicy(id);
    }

    /// @notice Settles with `present` checked in, and pays both what they are owed.
    function settleWithout(address absent, address present) internal {
        checkIn(present);
        settle();
        turnout.payOut(id, list(absent, present, absent));
    }

    function expectTooLong(string memory field, uint256 limit) internal {
        vm.expectRevert(abi.encodeWithSelector(ITurnout.TextTooLong.selector, field, limit + 1, limit));
    }

    function expectWrongAccess(ITurnoutV2.Access access) internal {
        expectError(ITurnoutV2.WrongAccess.selector, uint256(access));
    }

    /// @dev Quicker than `text` for thousands of bytes.
    function zeros(uint256 length) internal pure returns (bytes memory) {
        return new bytes(length);
    }
}
