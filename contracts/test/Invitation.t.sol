// SPDX-License-Identifier: MIT
pragma solidity 0.8.37;

import {ITurnout} from "../src/ITurnout.sol";
import {ITurnoutV2} from "../src/ITurnoutV2.sol";
import {deployTurnout, signPass} from "./support/Accounts.sol";
import {FormFixture} from "./support/FormFixture.sol";
import {vm} from "./support/Vm.sol";

/// @notice Passes, and `replaceInvitation`.
contract InvitationTest is FormFixture {
    uint256 private constant NEXT_KEY = INVITATION_KEY + 1;

    function setUp() public override {
        super.setUp();
        terms.capacity = 2;
        createWith(INVITATION);
    }

    function test_invitedGuestsSitQueueAndForfeitAsAtAnOpenEvent() public {
        entry.mayWait = true;
        joinInvited(ada);
        joinInvited(ben);
        joinInvited(cleo);
        assertGuest(cleo, ITurnout.GuestStatus.Waiting);
        cancelRsvp(ben);
        settleWithout(cleo, ada);
        assertBalance(ada, 2 * DEPOSIT);
        assertBalance(cleo, 0);
    }

    function testFuzz_madeUpPassesAreRefused(bytes32 r, bytes32 vs, bool mayWait) public {
        (entry.pass, entry.mayWait) = (ITurnoutV2.Pass({r: r, vs: vs}), mayWait);
        _expectNotInvited(ada);
    }

    function test_aPassServesOneGuest() public {
        joinInvited(ada);
        _expectNotInvited(ben);
    }

    function test_aPassServesOneEvent() public {
        joinInvited(ada);
        createWith(INVITATION);
        _expectNotInvited(ada);
    }

    function test_aPassServesOneChain() public {
        _sign(INVITATION_KEY, ada);
        vm.chainId(8453);
        _expectNotInvited(ada);
    }

    function test_aPassServesOneContract() public {
        entry.pass = signPass(INVITATION_KEY, address(deployTurnout()), id, ada);
        _expectNotInvited(ada);
    }

    function testFuzz_passHashIsWhatTheKeySigns(address guest) public {
        vm.assume(guest != address(turnout));
        (entry.pass.r, entry.pass.vs) = vm.signCompact(INVITATION_KEY, turnout.passHash(id, guest));
        join(guest);
        assertGuest(guest, ITurnout.GuestStatus.Seated);
    }

    function test_anInvitedGuestStillNamesTheRevision() public {
        postpone(1 days);
        expectError(ITurnoutV2.TermsChanged.selector, 0, 1);
        joinInvited(ada);
    }

    function test_replacingEndsTheOldLinkAndKeepsItsGuestsBound() public {
        joinInvited(ada);
        vm.expectEmit();
        emit ITurnoutV2.AccessSet(id, INVITATION, vm.addr(NEXT_KEY));
        turnout.replaceInvitation(id, vm.addr(NEXT_KEY));
        vm.assertEq(policy().invitation, vm.addr(NEXT_KEY));
        vm.assertEq(policy().replacements, 1);

        _sign(INVITATION_KEY, ben);
        _expectNotInvited(ben);
        _sign(NEXT_KEY, ben);
        join(ben);
        vm.assertEq(state().atRisk, 2);
    }

    function test_theZeroAddressLetsNobodyIn() public {
        turnout.replaceInvitation(id, address(0));
        // An empty pass recovers to the zero address.
        _expectNotInvited(ada);
        _sign(INVITATION_KEY, ada);
        _expectNotInvited(ada);
    }

    function test_onlyAnEventByInvitationHasOneToReplace() public {
        createWith(APPROVAL);
        expectWrongAccess(APPROVAL);
        turnout.replaceInvitation(id, dev);
        create();
        expectWrongAccess(OPEN);
        turnout.replaceInvitation(id, dev);
    }

    function test_onlyAHostReplacesItAndOnlyUntilTheEventCloses() public {
        expectNotHost(stranger);
        turnout.replaceInvitation(id, dev);
        turnout.cancelEvent(id);
        expectClosed(ITurnout.Status.Cancelled);
        turnout.replaceInvitation(id, dev);
    }

    function _sign(uint256 key, address guest) private {
        entry.pass = signPass(key, address(turnout), id, guest);
    }

    function _expectNotInvited(address guest) private {
        expectError(ITurnoutV2.NotInvited.selector, guest);
        join(guest);
    }
}
