// SPDX-License-Identifier: MIT
pragma solidity 0.8.37;

import {ITurnout} from "../src/ITurnout.sol";
import {ITurnoutV2} from "../src/ITurnoutV2.sol";
import {FormFixture} from "./support/FormFixture.sol";
import {PlainToken} from "./support/Tokens.sol";
import {vm} from "./support/Vm.sol";

contract CreateWithFormTest is FormFixture {
    function test_storesWhatCreateEventStores() public {
        terms.beneficiary = dev;
        form.place = "a sealed place";
        createIn(address(new PlainToken()));
        bytes memory expected = abi.encode(state());
        for (uint256 access; access < 3; ++access) {
            createWith(ITurnoutV2.Access(access));
            vm.assertEq(abi.encode(state()), expected);
            vm.assertEq(uint256(policy().access), access);
        }
    }

    function test_logsTheEventThenItsAccessThenItsForm() public {
        (form.questions, form.place) = ("Any allergies?", "a sealed place");
        bytes32 expected = turnout.eventId(address(this), "salt");
        vm.expectEmit();
        emit ITurnout.EventCreated(expected, address(this), terms, details);
        vm.expectEmit();
        emit ITurnoutV2.AccessSet(expected, INVITATION, dev);
        vm.expectEmit();
        emit ITurnoutV2.FormSet(expected, form);
        vm.assertEq(turnout.createEventWithForm("salt", terms, details, INVITATION, dev, form), expected);
    }

    function test_anOpenEventLogsNoAccess() public {
        vm.recordLogs();
        createWith(OPEN);
        vm.assertEq(vm.getRecordedLogs().length, 2);
    }

    function test_onlyAnEventByInvitationKeepsOne() public {
        createWith(INVITATION);
        vm.assertEq(policy().invitation, vm.addr(INVITATION_KEY));
        createWith(APPROVAL);
        vm.assertEq(policy().invitation, address(0));
        createWith(OPEN);
        vm.assertEq(policy().invitation, address(0));
    }

    function test_cannotGateAnEventThatExists() public {
        id = turnout.createEvent("salt", terms, details);
        expectError(ITurnout.EventExists.selector, uint256(id));
        turnout.createEventWithForm("salt", terms, details, APPROVAL, dev, form);
    }

    function test_checksTheTermsAndTheForm() public {
        form.place = zeros(2049);
        expectTooLong("place", 2048);
        createWith(OPEN);
        terms.capacity = 0;
        vm.expectRevert(ITurnout.ZeroCapacity.selector);
        createWith(OPEN);
    }
}
