// SPDX-License-Identifier: MIT
pragma solidity 0.8.37;

import {ITurnout} from "../src/ITurnout.sol";
import {ITurnoutV2} from "../src/ITurnoutV2.sol";
import {FormFixture} from "./support/FormFixture.sol";
import {PlainToken} from "./support/Tokens.sol";
import {vm} from "./support/Vm.sol";

/// @notice The ways to join that take no pass and make no request.
contract AccessTest is FormFixture {
    function test_theyRefuseAnEventByInvitation() public {
        _assertAllRefuse(INVITATION);
    }

    function test_theyRefuseAnEventByApproval() public {
        _assertAllRefuse(APPROVAL);
    }

    function test_theyServeAnOpenEventWithAForm() public {
        terms.capacity = 1;
        createWith(OPEN);
        rsvp(ada);
        queue(ben);
        assertGuest(ada, ITurnout.GuestStatus.Seated);
        assertGuest(ben, ITurnout.GuestStatus.Waiting);
    }

    function _assertAllRefuse(ITurnoutV2.Access access) private {
        // With no deposit, nothing but the access stands in the way.
        (terms.token, terms.deposit) = (address(new PlainToken()), 0);
        createWith(access);
        ITurnout.Permit memory permit;
        expectWrongAccess(access);
        turnout.rsvp(id);
        expectWrongAccess(access);
        turnout.joinWaitlist(id);
        expectWrongAccess(access);
        turnout.rsvpWithPermit(id, permit);
        expectWrongAccess(access);
        turnout.joinWaitlistWithPermit(id, permit);
    }
}
